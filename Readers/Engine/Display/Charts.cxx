// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Display/Picture.h"
#include "Engine/Display/RunCurve.h"

#include <cmath>

namespace fieldreaders
{
namespace
{
std::string AxisTitle(const DataArray& column)
{
  const std::string name = column.name.substr(column.name.rfind(':') + 1);
  return column.unit.empty() ? name : Message(name, " (", column.unit, ")");
}

/// Charts take a setting as a list of each column's name and its value.
void SetForColumn(Picture& chart, const char* property, const std::string& column,
  const std::vector<std::string>& values)
{
  chart[property].push_back(column);
  for (const std::string& value : values)
  {
    chart[property].push_back(value);
  }
}

Picture CurvesOf(const DataSet& table, const DataArray* x, const std::vector<const DataArray*>& ys)
{
  const std::array<std::vector<std::string>, 3> colors{ { { "0.84", "0.15", "0.16" },
    { "0.17", "0.63", "0.17" }, { "0.12", "0.47", "0.71" } } };
  Picture chart{ { "UseIndexForXAxis", x == nullptr ? 1 : 0 } };
  if (x != nullptr)
  {
    chart["XArrayName"] = x->name;
  }
  std::set<std::string> shown;
  for (std::size_t i = 0; i < ys.size(); ++i)
  {
    const std::string marker = ys[i]->name + MarkerSuffix;
    for (const std::string& name : { ys[i]->name, marker })
    {
      if (FindArray(table.points.arrays, name) != nullptr)
      {
        shown.insert(name);
        SetForColumn(chart, "SeriesColor", name, colors[i % colors.size()]);
        SetForColumn(chart, "SeriesLabel", name, { name == marker ? "" : AxisTitle(*ys[i]) });
        SetForColumn(chart, "SeriesMarkerStyle", name, { name == marker ? "4" : "0" });
        SetForColumn(chart, "SeriesMarkerSize", name, { "14" });
      }
    }
  }
  for (const DataArray& column : table.points.arrays)
  {
    SetForColumn(
      chart, "SeriesVisibility", column.name, { shown.count(column.name) != 0 ? "1" : "0" });
  }
  return { { "representation", chart },
    { "view", { { "BottomAxisTitle", x != nullptr ? AxisTitle(*x) : "Row" } } } };
}

Picture SpectrumChart(const DataSet& table)
{
  const std::vector<DataArray>& columns = table.points.arrays;
  Picture picture = CurvesOf(table, columns.data(), { &columns[1], &columns[2] });
  // The bin at 0 is empty, and would stretch the axis over decades that show nothing.
  double least = HUGE_VAL;
  double most = 0;
  for (std::int64_t bin = 1; bin < columns[1].count; ++bin)
  {
    least = std::min(least, columns[1].At(bin));
    most = std::max(most, columns[1].At(bin));
  }
  if (most > 0)
  {
    picture["view"].update({ { "LeftAxisTitle", "Power" }, { "LeftAxisUseCustomRange", 1 },
      { "LeftAxisRangeMinimum", std::max(least / 10, most * 1e-10) },
      { "LeftAxisRangeMaximum", 3 * most }, { "LeftAxisLogScale", 1 } });
    picture["afterReset"]["LeftAxisUseCustomRange"] = 1;
  }
  return picture;
}
}

Picture ChartOf(const DataSet& table, const std::string& source)
{
  if (source == "Spectrum" && table.points.arrays.size() == 3)
  {
    return SpectrumChart(table);
  }
  if (source != "Reader" && source != "FrameMarker")
  {
    return Picture::object();
  }
  const RunCurve curve(table.points.arrays);
  Picture picture = CurvesOf(table, curve.x, curve.ys);
  if (curve.isAgainstField)
  {
    picture["view"]["LegendLocation"] = "BottomRight"; // A loop leaves that corner free.
  }
  return picture;
}
}
