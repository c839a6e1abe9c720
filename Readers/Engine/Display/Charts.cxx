// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Display/Charts.h"

#include "Core/Text/Strings.h"
#include "Engine/Display/Profile.h"
#include "Engine/Display/RunCurve.h"
#include "Model/Frame.h"

namespace fieldreaders
{
namespace
{
std::string AxisTitle(const DataArray& column)
{
  std::string name = column.name.substr(column.name.rfind(':') + 1);
  name = name.substr(0, name.rfind(ConvergedSuffix));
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
}

void AddChartColumns(DataSet& data, const Job& job)
{
  if (data.kind == MeshKind::Table)
  {
    AddConvergedColumns(data, job);
  }
  else
  {
    AddPositionColumn(data, job);
  }
}

Picture CurvesOf(const DataSet& table, const DataArray* x, const std::vector<const DataArray*>& ys)
{
  const std::array<std::vector<std::string>, 3> colors{ { { "0.84", "0.15", "0.16" },
    { "0.17", "0.63", "0.17" }, { "0.12", "0.47", "0.71" } } };
  // A table that was empty at first has made the chart turn to its field data.
  constexpr int rowData = 6;
  Picture chart{ { "AttributeType", rowData }, { "UseIndexForXAxis", x == nullptr ? 1 : 0 } };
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

Picture ChartOfRun(const DataSet& table)
{
  RunCurve curve(table.points.arrays);
  for (const DataArray*& y : curve.ys)
  {
    const DataArray* converged = FindArray(table.points.arrays, y->name + ConvergedSuffix);
    if (converged != nullptr && FindArray(table.points.arrays, y->name + MarkerSuffix) == nullptr)
    {
      y = converged;
    }
  }
  Picture picture = CurvesOf(table, curve.x, curve.ys);
  if (curve.isAgainstField)
  {
    picture["view"]["LegendLocation"] = "BottomRight"; // A loop leaves that corner free.
  }
  return picture;
}

Picture ChartOfProfile(const DataSet& line, const std::vector<std::string>& series)
{
  const auto [low, high] = line.Bounds();
  std::vector<int> axes;
  for (int axis = 0; axis < 3; ++axis)
  {
    if (high[axis] > low[axis])
    {
      axes.push_back(axis);
    }
  }
  if (axes.size() != 1)
  {
    return Picture::object();
  }
  std::vector<std::string> arrays;
  for (const DataArray& array : line.points.arrays)
  {
    arrays.push_back(array.name);
  }
  Picture picture = ChartOfSeries(series, arrays);
  const std::string x = line.positions ? Message("Points_", "XYZ"[axes[0]]) : PositionColumn;
  if (std::find(series.begin(), series.end(), x) == series.end())
  {
    return picture;
  }
  picture["representation"].update({ { "UseIndexForXAxis", 0 }, { "XArrayName", x } });
  const std::string title(1, "xyz"[axes[0]]);
  const std::optional<std::string> unit = line.FieldText(fieldnames::LengthUnit);
  picture["view"]["BottomAxisTitle"] = unit ? Message(title, " (", *unit, ")") : title;
  return picture;
}

Picture ChartOfSeries(
  const std::vector<std::string>& series, const std::vector<std::string>& wanted)
{
  Picture chart = Picture::object();
  bool showsAny = false;
  for (const std::string& name : series)
  {
    const bool isWanted = name != PositionColumn &&
      std::any_of(wanted.begin(), wanted.end(),
        [&](const std::string& start) { return StartsWith(name, start); });
    SetForColumn(chart, "SeriesVisibility", name, { isWanted ? "1" : "0" });
    showsAny = showsAny || isWanted;
  }
  return showsAny ? Picture{ { "representation", chart } } : Picture::object();
}
}
