// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Magnetism_ClosedContours_h
#define FieldReaders_Analyses_Magnetism_ClosedContours_h

#include "Analyses/Magnetism/MarkedLayer.h"
#include "Model/Vectors.h"

namespace fieldreaders
{
/// A place in a layer, in samples.
using LayerPoint = std::array<double, 2>;

/// A line of constant mz that goes counter-clockwise round a part of a layer.
struct ClosedContour
{
  bool Encloses(const LayerPoint& point) const;

  std::vector<LayerPoint> points;
  /// The corners of its bounding box.
  LayerPoint low{};
  LayerPoint high{};
  /// One of the samples within it.
  LayerPoint inside{};
  LayerPoint centroid{};
  double area = 0;
  /// How often the in-plane direction turns along the samples just outside.
  int winding = 0;
};

/// Those round the samples that have a mark of mz, such as UpPeak. A line that meets an empty
/// sample is not closed.
std::vector<ClosedContour> ClosedContours(const MarkedLayer& layer, MarkedLayer::Mark inside);

/// 1 or -1 if the in-plane direction passes -x between two samples, counter-clockwise or clockwise,
/// and otherwise 0. Its sum along a closed path is the winding number.
inline int TurnBetween(const MarkedLayer& layer, std::int64_t from, std::int64_t to)
{
  const bool startsAbove = layer.Has(from, MarkedLayer::PositiveY);
  if (startsAbove == layer.Has(to, MarkedLayer::PositiveY))
  {
    return 0;
  }
  const int sense = startsAbove ? 1 : -1;
  return sense * Cross(layer.At(from), layer.At(to))[2] > 0 ? sense : 0;
}
}

#endif
