// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Waves/Displays.h"

#include "Engine/Display/Charts.h"
#include "Engine/Display/ColorMaps.h"
#include "Engine/Display/MeshPicture.h"

#include <cmath>

namespace fieldreaders
{
namespace
{
/// The first column is the frequency, and the others are powers.
void ChartPowers(const DataSet& table, Picture& picture)
{
  const std::vector<DataArray>& columns = table.points.arrays;
  if (columns.size() < 2)
  {
    return;
  }
  std::vector<const DataArray*> powers;
  for (std::size_t column = 1; column < columns.size(); ++column)
  {
    powers.push_back(&columns[column]);
  }
  picture = CurvesOf(table, columns.data(), powers);
  picture["view"]["ChartTitle"] = table.FieldText("Caption").value_or("");
  picture["view"]["LeftAxisTitle"] = "Power";
  // The bin at 0 is empty, and would stretch the axis over decades that show nothing.
  double least = HUGE_VAL;
  double most = 0;
  for (const DataArray* power : powers)
  {
    for (std::int64_t bin = 1; bin < power->count; ++bin)
    {
      least = std::min(least, power->At(bin));
      most = std::max(most, power->At(bin));
    }
  }
  if (most > 0)
  {
    picture["powerAxis"] = { { "LeftAxisUseCustomRange", 1 },
      { "LeftAxisRangeMinimum", std::max(least / 10, most * 1e-10) },
      { "LeftAxisRangeMaximum", 3 * most }, { "LeftAxisLogScale", 1 } };
  }
}

/// The phase is that of the component which moves most.
void ChoosePhaseComponent(const DataSet& mode, Picture& picture)
{
  const std::optional<PlacedArray> amplitude = FindArray(mode, "Amplitude", true);
  if (!picture.contains("component") || !amplitude || amplitude->array.width != 3)
  {
    return;
  }
  Vector3 sums{};
  for (std::int64_t sample = 0; sample < amplitude->array.count; ++sample)
  {
    for (int component = 0; component < 3; ++component)
    {
      sums[component] += std::fmax(amplitude->array.At(sample, component), 0);
    }
  }
  picture["component"] = std::max_element(sums.begin(), sums.end()) - sums.begin();
}

void ColorMode(const DataArray& array, const Distribution& values, ColorScale& colors)
{
  const double limit = std::max(-values.Least(), values.Most());
  if (limit > 0 && array.name == "Signed amplitude")
  {
    colors = { Palette::BlueToRed, { -limit, limit } };
  }
  else if (limit > 0 && (array.name == "Total amplitude" || array.name == "Amplitude"))
  {
    colors = { Palette::DarkToBright, { 0, limit } };
  }
}

void ColorDispersion(const DataArray& array, const Distribution& values, ColorScale& colors)
{
  if (array.name == "Amplitude" && values.Most() > 0)
  {
    const double floor = std::clamp(values.At(0.5), 1e-4 * values.Most(), 1e-2 * values.Most());
    colors = { Palette::DarkToBright, { floor, values.Most() }, true };
  }
}

void PlotDispersion(const DataSet& plane, Picture& picture)
{
  const MeshGeometry geometry({ &plane }, {});
  if (geometry.Dimensions() != 2)
  {
    return;
  }
  StretchPlane(geometry, picture);
  // ParaView writes it across the axis, and the blanks keep it clear of the numbers.
  const std::string upward = plane.FieldText("AxisTitleForY").value_or("f") + "   ";
  picture["view"]["AxesGrid"].update({ { "XTitle", plane.FieldText("AxisTitleForX").value_or("k") },
    { "YTitle", upward }, { "XTitleFontSize", 14 }, { "YTitleFontSize", 14 },
    { "XLabelFontSize", 14 }, { "YLabelFontSize", 14 } });
  picture["legendStyle"] = { { "AutoOrient", 0 }, { "Orientation", "Horizontal" },
    { "WindowLocation", "Upper Center" }, { "ScalarBarLength", 0.5 }, { "DrawTickLabels", 0 } };
  picture["view"]["OrientationAxesVisibility"] = 0;
}
}

DefaultDisplay SpectrumDisplay()
{
  return { "", ChartPowers };
}

DefaultDisplay ModeMapDisplay()
{
  return { "", ChoosePhaseComponent, ColorMode };
}

DefaultDisplay DispersionDisplay()
{
  return { "", PlotDispersion, ColorDispersion };
}
}
