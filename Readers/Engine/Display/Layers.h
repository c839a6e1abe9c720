// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Display_Layers_h
#define FieldReaders_Engine_Display_Layers_h

#include "Model/Operand.h"

namespace fieldreaders
{
/// The axis across a grid of samples that is a few layers thick and much wider.
std::optional<int> StackAxis(const Index3& samples);

/// Whether a magnetization on this grid is drawn as a texture. Cell by cell, a large film or stack
/// would take far longer to draw than to read, and a thin layer of points has no cells at all.
bool NeedsTexture(const Index3& samples, Centering centering);

/// What the layers of an image hold, on all processes together.
class Layers
{
public:
  /// The layers lie across `axis`. A process without the array takes no part.
  Layers(const DataSet& image, const std::optional<PlacedArray>& array, int axis,
    const Ranks& ranks = {});

  /// The layer that Apply shows: the top one of colors and the middle one of other values, or else
  /// the nearest that holds something.
  std::int64_t Usual() const;
  /// The nearest to `layer` that holds something; `layer` itself if none does.
  std::int64_t NearestFilled(std::int64_t layer) const;
  bool HasHiddenCells(std::int64_t layer) const;
  bool HasVisibleCells() const;

private:
  std::int64_t Count = 0;
  bool AreColors = false;
  /// One flag for each layer.
  std::vector<double> Filled;
  std::vector<double> Hidden;
  std::vector<double> Visible;
};
}

#endif
