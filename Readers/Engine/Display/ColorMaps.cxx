// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Display/ColorMaps.h"

#include "Core/Text/Strings.h"
#include "Engine/Display/Settings.h"

#include <cmath>

namespace fieldreaders
{
namespace
{
using Colors = std::vector<Vector3>;
using Interval = std::array<double, 2>;

const Colors RedToBlue{ { 1, 0, 0 }, { 1, 1, 1 }, { 0, 0, 1 } };
const Colors BlueToRed{ { 0.02, 0.19, 0.55 }, { 0.42, 0.65, 0.86 }, { 1, 1, 1 },
  { 0.93, 0.55, 0.42 }, { 0.6, 0, 0.1 } };
const Colors DarkToBright{ { 0, 0, 0.05 }, { 0.3, 0.05, 0.45 }, { 0.75, 0.2, 0.35 },
  { 1, 0.55, 0.05 }, { 1, 1, 0.7 } };
/// The wheel's hues from -180 to 180 degrees.
const Colors Hues{ { 0, 1, 1 }, { 0, 0, 1 }, { 1, 0, 1 }, { 1, 0, 0 }, { 1, 1, 0 }, { 0, 1, 0 },
  { 0, 1, 1 } };

/// ParaView would otherwise widen the range at the next Apply.
const Picture Locked{ { "AutomaticRescaleRangeMode", -1 } };

Picture ColorMap(const Colors& colors, const Interval& range, bool isLogarithmic = false)
{
  std::vector<double> points;
  for (std::size_t i = 0; i < colors.size(); ++i)
  {
    const double share = static_cast<double>(i) / static_cast<double>(colors.size() - 1);
    points.push_back(isLogarithmic ? range[0] * std::pow(range[1] / range[0], share)
                                   : range[0] + share * (range[1] - range[0]));
    points.insert(points.end(), colors[i].begin(), colors[i].end());
  }
  Picture map{ { "RGBPoints", points }, { "ColorSpace", 0 },
    { "UseLogScale", isLogarithmic ? 1 : 0 } };
  map.update(Locked);
  return map;
}

/// Clear at one value, and the denser the further from it.
Picture Opacities(const Interval& range, double clear)
{
  const double furthest = std::max(clear - range[0], range[1] - clear);
  std::vector<double> points;
  for (const double value : std::set{ range[0], clear, range[1] })
  {
    points.insert(points.end(), { value, std::abs(value - clear) / furthest, 0.5, 0 });
  }
  return { { "Points", points } };
}

/// Without outliers, unless all else is mere background: then they are what there is to see.
Interval BulkOf(const Spread& spread)
{
  const double length = spread.At(0.99) - spread.At(0.01);
  const bool hasOutliers = length < 0.3 * (spread.Most() - spread.Least());
  return hasOutliers && spread.At(0.75) - spread.At(0.25) > 0.002 * length
    ? Interval{ spread.At(0.01), spread.At(0.99) }
    : Interval{ spread.Least(), spread.Most() };
}

/// How far the colors reach on either side of zero; 0 if the values have one sign but for noise.
double SignedLimit(const Spread& spread, bool isSignedByName)
{
  const double shorter = std::min(-spread.Least(), spread.Most());
  const double longer = std::max(-spread.Least(), spread.Most());
  const bool hasRegion = spread.HasRegionOfSign(shorter == spread.Most() ? 1 : -1);
  if (hasRegion && longer > 1000 * shorter)
  {
    return shorter; // Such as wells of energy beside a repulsive wall.
  }
  const Interval bulk = BulkOf(spread);
  return isSignedByName || hasRegion || shorter > 0.05 * longer ? std::max(-bulk[0], bulk[1]) : 0;
}
}

Picture ColorsFor(
  const DataArray& array, const Spread& spread, const std::string& source, bool isVolume)
{
  const std::string name = Lower(array.name);
  const bool isPotential = array.unit == "kT/e" || Contains(name, "(kt/e)");
  const bool isElectric = isPotential || Contains(name, "charge") || Contains(name, "potential") ||
    Contains(name, "electrostatic");
  const double limit = !isPotential
    ? SignedLimit(spread, array.name == "Charge" || array.name == "Skyrmion density")
    : (source == "MolecularPotential" ? 5 : 1);
  if (array.name == derived::InPlaneAngle || array.name == derived::PolarAngle)
  {
    return Picture::object();
  }
  if (source == "Dispersion" && spread.Most() > 0)
  {
    const double floor = std::clamp(spread.At(0.5), 1e-4 * spread.Most(), 1e-2 * spread.Most());
    return { { "colorMap", ColorMap(DarkToBright, { floor, spread.Most() }, true) } };
  }
  if (source == "ModeMap" && spread.Most() > 0)
  {
    Picture map = ColorMap(DarkToBright, { 0, spread.Most() });
    map["AutomaticRescaleRangeMode"] = 2; // On each Apply, since another mode has another strength.
    return { { "colorMap", map } };
  }
  if (array.width == 1 && limit > 0)
  {
    return { { "colorMap", ColorMap(isElectric ? RedToBlue : BlueToRed, { -limit, limit }) },
      { "opacity", Opacities({ -limit, limit }, 0) } };
  }
  Picture colors = Picture::object();
  const Interval bulk = BulkOf(spread);
  if (bulk != Interval{ spread.Least(), spread.Most() })
  {
    colors = { { "colorMap", Locked }, { "range", bulk } };
  }
  if ((isVolume || !colors.empty()) && bulk[0] < bulk[1])
  {
    colors["opacity"] = Opacities(bulk, std::clamp(spread.At(0.5), bulk[0], bulk[1]));
  }
  return colors;
}

std::string DefaultSettings()
{
  // A key is an array's name without blanks and punctuation.
  Picture settings;
  settings["array_lookup_tables"]["PotentialkTe"]["PVLookupTable"] = ColorMap(RedToBlue, { -1, 1 });
  settings["array_piecewise_functions"]["PotentialkTe"]["PiecewiseFunction"] =
    Opacities({ -1, 1 }, 0);
  settings["array_lookup_tables"]["Inplaneangle"]["PVLookupTable"] = ColorMap(Hues, { -180, 180 });
  return settings.dump();
}
}
