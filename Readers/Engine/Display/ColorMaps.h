// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Display_ColorMaps_h
#define FieldReaders_Engine_Display_ColorMaps_h

#include "Engine/Display/DefaultDisplay.h"
#include "Engine/Display/Distribution.h"

namespace fieldreaders
{
using ValueRange = std::array<double, 2>;

enum class Palette
{
  /// Whichever the host uses by default.
  Default,
  DarkToBright,
  /// These two are white in the middle.
  BlueToRed,
  RedToBlue,
  /// The wheel's hues, from -180 to 180 degrees.
  Hues
};

/// Which color and opacity each value gets.
struct ColorScale
{
  Palette palette = Palette::Default;
  ValueRange range{};
  bool isLogarithmic = false;
  /// The value that a volume shows most faintly, and its opacity.
  double faintest = 0;
  double leastOpacity = 0;

  /// For hosts that have no color maps of their own. Their default is that of ParaView 6.
  Vector3 ColorOf(double value) const;
};

/// The colors for these values of an array.
ColorScale ChooseColors(const DataArray& array, const Distribution& values);

/// Whether the array has no unit of its own and lies beside a potential in kT/e, as a Calculator's
/// difference of two maps does.
bool MayComeFromPotential(const DataArray& array, const DataSet& data);

/// The same colors, over a range that also covers one which was chosen for other steps or data.
ColorScale Widened(ColorScale colors, const DataArray& array, const ValueRange& earlier);

/// The member "colors" of a picture.
Picture PictureOfColors(const ColorScale& colors);
}

#endif
