// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Display/ColorMaps.h"

#include "Core/Text/Strings.h"
#include "Engine/Display/Picture.h"
#include "Engine/Display/Settings.h"
#include "Model/Vectors.h"

#include <cmath>

namespace fieldreaders
{
namespace
{
std::vector<Vector3> ColorsIn(Palette palette)
{
  switch (palette)
  {
    case Palette::RedToBlue:
      return { { 1, 0, 0 }, { 1, 1, 1 }, { 0, 0, 1 } };
    case Palette::BlueToRed:
      return { { 0.02, 0.19, 0.55 }, { 0.42, 0.65, 0.86 }, { 1, 1, 1 }, { 0.93, 0.55, 0.42 },
        { 0.6, 0, 0.1 } };
    case Palette::Hues:
      return { { 0, 1, 1 }, { 0, 0, 1 }, { 1, 0, 1 }, { 1, 0, 0 }, { 1, 1, 0 }, { 0, 1, 0 },
        { 0, 1, 1 } };
    case Palette::Default:
      return { { 0.05, 0.05, 0.47 }, { 0.17, 0.25, 0.63 }, { 0.24, 0.44, 0.80 },
        { 0.32, 0.64, 0.90 }, { 0.46, 0.79, 0.95 }, { 0.65, 0.91, 0.92 }, { 0.90, 0.94, 0.76 },
        { 0.96, 0.84, 0.52 }, { 0.94, 0.69, 0.38 }, { 0.89, 0.53, 0.26 }, { 0.81, 0.38, 0.17 },
        { 0.70, 0.24, 0.14 }, { 0.59, 0.08, 0.12 } };
    default:
      return { { 0, 0, 0.05 }, { 0.3, 0.05, 0.45 }, { 0.75, 0.2, 0.35 }, { 1, 0.55, 0.05 },
        { 1, 1, 0.7 } };
  }
}

/// Each value, and its red, green and blue.
std::vector<double> ColorPoints(const ColorScale& scale)
{
  const std::vector<Vector3> colors = ColorsIn(scale.palette);
  const auto [low, high] = scale.range;
  std::vector<double> points;
  for (std::size_t i = 0; i < colors.size(); ++i)
  {
    const double share = static_cast<double>(i) / static_cast<double>(colors.size() - 1);
    points.push_back(
      scale.isLogarithmic ? low * std::pow(high / low, share) : low + share * (high - low));
    points.insert(points.end(), colors[i].begin(), colors[i].end());
  }
  return points;
}

/// Each value, its opacity, and two numbers that make the line to the next one straight.
std::vector<double> OpacityPoints(const ColorScale& scale)
{
  const auto [low, high] = scale.range;
  const double faintest = std::clamp(scale.faintest, low, high);
  const double furthest = std::max(faintest - low, high - faintest);
  if (furthest == 0)
  {
    return { low, 1, 0.5, 0, low + std::max(std::abs(low), 1.0) / 8, 1, 0.5, 0 };
  }
  std::vector<double> points;
  for (const double value : std::set{ low, faintest, high })
  {
    const double share = std::abs(value - faintest) / furthest;
    points.insert(
      points.end(), { value, scale.leastOpacity + share * (1 - scale.leastOpacity), 0.5, 0 });
  }
  return points;
}

bool HasUnit(const DataArray& array, const std::string& unit)
{
  return array.unit == unit || Contains(Lower(array.name), Lower("(" + unit + ")")) ||
    Contains(Lower(array.name), Lower("[" + unit + "]"));
}

/// Chemists have a negative charge or potential red, and everybody else a negative value blue.
Palette SignedPalette(const DataArray& array)
{
  const std::string name = Lower(array.name);
  const bool isElectric = HasUnit(array, "kT/e") || Contains(name, "charge") ||
    Contains(name, "potential") || Contains(name, "electrostatic");
  return isElectric ? Palette::RedToBlue : Palette::BlueToRed;
}

/// Those of quantities that have the same range whatever their values.
std::optional<ColorScale> FixedColors(const DataArray& array)
{
  const bool isPhase = Contains(Lower(array.name), "phase");
  if (HasUnit(array, "kT/e"))
  {
    return ColorScale{ Palette::RedToBlue, { -1, 1 } };
  }
  if (array.name == derived::InPlaneAngle ||
    (isPhase && (HasUnit(array, "degrees") || HasUnit(array, "deg"))))
  {
    return ColorScale{ Palette::Hues, { -180, 180 } };
  }
  if (isPhase && HasUnit(array, "rad"))
  {
    return ColorScale{ Palette::Hues, { -Pi, Pi } };
  }
  if (array.name == derived::PolarAngle)
  {
    return ColorScale{ Palette::Default, { 0, 180 } };
  }
  return std::nullopt;
}

/// Without outliers, unless all else is mere background: then they are what there is to see. So is
/// every label of a region, and the core of a vortex in a component of the magnetization.
ValueRange BulkOf(const Distribution& values)
{
  const double length = values.At(0.99) - values.At(0.01);
  const bool hasOutliers = length < 0.3 * (values.Most() - values.Least()) &&
    !values.AreSmallWholeNumbers() && !values.IsOfComponent();
  return hasOutliers && values.At(0.75) - values.At(0.25) > 0.002 * length
    ? ValueRange{ values.At(0.01), values.At(0.99) }
    : ValueRange{ values.Least(), values.Most() };
}

/// How far the colors reach on either side of zero; 0 if the values have one sign but for noise.
double SignedLimit(const Distribution& values, bool isSignedByName)
{
  const double shorter = std::min(-values.Least(), values.Most());
  const double longer = std::max(-values.Least(), values.Most());
  const bool hasRegion = values.HasRegionOfSign(shorter == values.Most() ? 1 : -1);
  if (hasRegion && longer > 1000 * shorter && !values.AreSmallWholeNumbers() &&
    !values.IsOfComponent())
  {
    return shorter; // Such as wells of energy beside a repulsive wall.
  }
  const ValueRange bulk = BulkOf(values);
  return isSignedByName || hasRegion || shorter > 0.05 * longer ? std::max(-bulk[0], bulk[1]) : 0;
}

/// As it does for a density, which falls to zero in much of the space. The zero of an energy level
/// is only a convention.
bool ZeroMeansNothing(const DataArray& array, const Distribution& values, const ValueRange& range)
{
  const double reach = std::max(-range[0], range[1]);
  return !HasUnit(array, "eV") && !Contains(Lower(array.name), "bandedge") &&
    std::abs(values.At(0.5)) <= 0.25 * reach && range[0] <= 0.05 * reach &&
    range[1] >= -0.05 * reach;
}
}

Vector3 ColorScale::ColorOf(double value) const
{
  const std::vector<Vector3> colors = ColorsIn(palette);
  value = std::isnan(value) ? range[0] : std::clamp(value, range[0], range[1]);
  double share = 0.5;
  if (range[0] < range[1])
  {
    share = isLogarithmic ? std::log(value / range[0]) / std::log(range[1] / range[0])
                          : (value - range[0]) / (range[1] - range[0]);
  }
  const double place = share * static_cast<double>(colors.size() - 1);
  const std::size_t below = std::min(static_cast<std::size_t>(place), colors.size() - 2);
  return Moved(colors[below], Difference(colors[below + 1], colors[below]),
    place - static_cast<double>(below));
}

ColorScale ChooseColors(const DataArray& array, const Distribution& values)
{
  if (const std::optional<ColorScale> fixed = FixedColors(array))
  {
    return *fixed;
  }
  ColorScale colors{ Palette::Default, BulkOf(values) };
  // The lengths of a magnetization differ only by their rounding.
  if (array.width > 1 && !values.IsOfComponent() &&
    values.At(0.99) - values.At(0.01) < 1e-3 * values.Most() &&
    values.At(0.5) > 0.99 * values.Most())
  {
    colors.range = { 0, values.Most() };
  }
  const double limit =
    SignedLimit(values, array.name == "Charge" || array.name == "Skyrmion density");
  if (limit > 0)
  {
    colors = { SignedPalette(array), { -limit, limit } };
  }
  if (!ZeroMeansNothing(array, values, colors.range))
  {
    colors.faintest = values.At(0.5);
    colors.leastOpacity = 0.1;
  }
  return colors;
}

bool MayComeFromPotential(const DataArray& array, const DataSet& data)
{
  const auto isPotential = [](const DataArray& other) { return HasUnit(other, "kT/e"); };
  return array.unit.empty() &&
    (std::any_of(data.points.arrays.begin(), data.points.arrays.end(), isPotential) ||
      std::any_of(data.cells.arrays.begin(), data.cells.arrays.end(), isPotential));
}

ColorScale Widened(ColorScale colors, const DataArray& array, const ValueRange& earlier)
{
  if (colors.palette == Palette::Hues || (colors.isLogarithmic && earlier[0] <= 0))
  {
    return colors;
  }
  colors.range = { std::min(colors.range[0], earlier[0]), std::max(colors.range[1], earlier[1]) };
  const bool wasSigned = earlier[0] < 0 && earlier[0] == -earlier[1];
  const bool hasBothSigns = std::min(-colors.range[0], colors.range[1]) >
    0.05 * std::max(-colors.range[0], colors.range[1]);
  if (colors.palette == Palette::Default && (wasSigned || hasBothSigns))
  {
    colors.palette = SignedPalette(array);
  }
  if (colors.palette == Palette::BlueToRed || colors.palette == Palette::RedToBlue)
  {
    const double limit = std::max(-colors.range[0], colors.range[1]);
    colors.range = { -limit, limit };
  }
  return colors;
}

Picture PictureOfColors(const ColorScale& colors)
{
  Picture picture{ { "range", colors.range }, { "opacity", OpacityPoints(colors) } };
  if (colors.palette != Palette::Default)
  {
    picture["palette"] = { { "RGBPoints", ColorPoints(colors) }, { "ColorSpace", 0 },
      { "UseLogScale", colors.isLogarithmic ? 1 : 0 } };
  }
  return picture;
}

std::string DefaultSettings()
{
  // A key is an array's name without blanks and punctuation.
  const std::map<std::string, ColorScale> fixed{ { "PotentialkTe",
                                                   { Palette::RedToBlue, { -1, 1 } } },
    { "Inplaneangle", { Palette::Hues, { -180, 180 } } } };
  Picture settings;
  for (const auto& [key, colors] : fixed)
  {
    Picture& colorMap = settings["array_lookup_tables"][key]["PVLookupTable"];
    colorMap = PictureOfColors(colors)["palette"];
    colorMap["AutomaticRescaleRangeMode"] = -1; // Never.
  }
  settings["array_piecewise_functions"]["PotentialkTe"]["PiecewiseFunction"]["Points"] =
    OpacityPoints(fixed.at("PotentialkTe"));
  return settings.dump();
}
}
