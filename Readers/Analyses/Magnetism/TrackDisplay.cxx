// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Magnetism/TrackDisplay.h"

#include "Engine/Display/Charts.h"

namespace fieldreaders
{
namespace
{
Picture ChartOfTracks(const DataSet& table)
{
  const std::vector<DataArray>& columns = table.points.arrays;
  const DataArray& time = columns.at(0);
  const DataArray& x = columns.at(2);
  const DataArray& y = columns.at(3);
  Picture picture = CurvesOf(table, &time, { &x, &y });
  // A line would run from the end of one track to the start of the next, so several get only dots.
  const DataArray& core = columns.at(1);
  const char* const lineStyle = core.count > 1 && core.At(core.count - 1) == 0 ? "1" : "0";
  Picture& chart = picture["representation"];
  chart["SeriesLineStyle"] = chart["SeriesMarkerStyle"] = chart["SeriesMarkerSize"] =
    Picture::array();
  for (const DataArray& column : columns)
  {
    for (const auto& [property, value] : { std::pair("SeriesLineStyle", lineStyle),
           std::pair("SeriesMarkerStyle", "4"), std::pair("SeriesMarkerSize", "6") })
    {
      chart[property].push_back(column.name);
      chart[property].push_back(value);
    }
  }
  picture["view"]["LeftAxisTitle"] =
    x.unit.empty() ? "Position" : Message("Position (", x.unit, ")");
  return picture;
}

void ShowTracks(const DataSet& output, Picture& picture)
{
  if (output.kind == MeshKind::Table)
  {
    picture = ChartOfTracks(output);
    return;
  }
  // Gray is the one color that the wheel does not have.
  const Vector3 gray{ 0.35, 0.35, 0.35 };
  picture = { { "representation",
    { { "Representation", "Surface" }, { "LineWidth", 4 }, { "AmbientColor", gray },
      { "DiffuseColor", gray }, { "Ambient", 1 }, { "Diffuse", 0 } } } };
}
}

DefaultDisplay CoreTracksDisplay()
{
  return { "", ShowTracks };
}
}
