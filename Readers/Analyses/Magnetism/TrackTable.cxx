// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Magnetism/TrackTable.h"

#include "Model/Frame.h"
#include "Model/Lengths.h"

namespace fieldreaders
{
TrackUnits::TrackUnits(const Operand& run, const DataSet& frame)
{
  // The host restores field data that a filter has dropped, but only to the frame shown.
  const auto text = [&](const char* entry)
  { return frame.FieldText(entry).value_or(run.data.FieldText(entry).value_or("")); };
  lengthUnit = text(fieldnames::LengthUnit);
  const std::string timeUnit = text(fieldnames::TimeUnit);
  if (timeUnit == timeunits::Index)
  {
    timeColumn = "Frame";
  }
  else if (timeUnit == timeunits::Seconds)
  {
    timeColumn = "Time (ns)";
    timeScale = 1e9;
    if (const std::optional<LengthScale> toMeters = ScaleBetween(lengthUnit, "m"))
    {
      metersPerSecond = toMeters->Apply(1);
    }
  }
}

DataSet TableOfTracks(
  const std::vector<Track>& tracks, LayerAxes axes, const TrackUnits& units, const Job& job)
{
  const int u = std::min(axes.ImageAxis(0), axes.ImageAxis(1));
  const int v = std::max(axes.ImageAxis(0), axes.ImageAxis(1));
  const auto position = [](int axis) { return Message("xyz"[axis]); };
  const auto velocity = [&](int axis)
  { return Message('v', "xyz"[axis], units.metersPerSecond ? " (m/s)" : ""); };
  const std::vector<std::string> names{ units.timeColumn, "Core", position(u), position(v),
    "Radius", "Polarity", velocity(u), velocity(v), "Winding", "Layer" };

  std::vector<std::vector<double>> columns(names.size());
  const double speedScale = units.metersPerSecond.value_or(1);
  for (std::size_t number = 0; number < tracks.size(); ++number)
  {
    const Track& track = tracks[number];
    const std::vector<Vector3> velocities = track.Velocities();
    for (std::size_t i = 0; i < track.cores.size(); ++i)
    {
      const Core& core = track.cores[i];
      const std::array row{ track.times[i] * units.timeScale, static_cast<double>(number),
        core.position[u], core.position[v], core.radius, static_cast<double>(core.polarity),
        velocities[i][u] * speedScale, velocities[i][v] * speedScale,
        static_cast<double>(core.winding), static_cast<double>(core.layer) };
      for (std::size_t column = 0; column < row.size(); ++column)
      {
        columns[column].push_back(row[column]);
      }
    }
  }

  DataSet table;
  table.kind = MeshKind::Table;
  for (std::size_t column = 0; column < names.size(); ++column)
  {
    DataArray& array =
      table.points.arrays.emplace_back(job.NewNumbers(names[column], columns[column]));
    if (array.name == position(u) || array.name == position(v) || array.name == "Radius")
    {
      array.unit = units.lengthUnit;
    }
  }
  return table;
}

DataSet PathsOfTracks(const std::vector<Track>& tracks, const DataSet& table, LayerAxes axes,
  double height, const Job& job)
{
  DataSet paths;
  paths.kind = MeshKind::Surface;
  paths.points = table.points;
  const std::int64_t points = table.Count(Centering::Point);
  paths.positions = job.NewArray(ScalarType::Float64, 3, points);
  const DataArray ends = job.NewArray(ScalarType::Int64, 2, points - tracks.size());
  auto* end = ends.Values<std::int64_t>();
  std::int64_t point = 0;
  for (const Track& track : tracks)
  {
    for (std::size_t i = 0; i < track.cores.size(); ++i, ++point)
    {
      Vector3 position = track.cores[i].position;
      position[axes.normal] = height;
      std::copy(position.begin(), position.end(), paths.positions.Values<double>() + 3 * point);
      if (i > 0)
      {
        *end++ = point - 1;
        *end++ = point;
      }
    }
  }
  paths.SetCells(CellShape::Line, ends, job);
  return paths;
}
}
