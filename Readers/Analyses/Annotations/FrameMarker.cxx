// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Analysis.h"

#include "Analyses/Annotations/Displays.h"
#include "Engine/Display/RunCurve.h"
#include "Model/TableColumns.h"

#include <algorithm>
#include <cmath>

namespace fieldreaders
{
namespace
{
/// The last row that has the values which the frame carries.
std::optional<std::int64_t> RowOf(const DataSet& frame, const DataSet& table)
{
  std::vector<std::pair<const DataArray*, double>> carried;
  for (const DataArray& column : table.points.arrays)
  {
    if (const std::optional<double> value = frame.FieldNumber(column.name))
    {
      carried.emplace_back(&column, *value);
    }
  }
  for (std::int64_t row = carried.empty() ? 0 : table.Count(Centering::Point); row-- > 0;)
  {
    if (std::all_of(carried.begin(), carried.end(),
          [&](const auto& entry)
          {
            const double value = entry.first->At(row);
            return value == entry.second || (std::isnan(value) && std::isnan(entry.second));
          }))
    {
      return row;
    }
  }
  return std::nullopt;
}

DataSet MarkFrame(const std::vector<Operand>& inputs, const Options& /*options*/, const Job& job)
{
  const DataSet& table = inputs[0].data;
  if (table.kind != MeshKind::Table)
  {
    throw UsageError("expected the table of a run as Input, found a mesh");
  }
  const std::vector<DataArray>& columns = table.points.arrays;
  const RunCurve curve(columns);
  const std::int64_t count = table.Count(Centering::Point);
  const std::optional<std::int64_t> marked = RowOf(inputs[1].data, table);
  if (!marked && count > 0)
  {
    job.warnings->Add("", "the frame carries no row of this table, so none is marked");
  }

  // Rows within a stage have not converged, and would put false steps into a loop.
  const auto stage = std::find_if(columns.begin(), columns.end(),
    [](const DataArray& column) { return IsColumn(column.name, "Stage"); });
  std::vector<std::int64_t> rows;
  for (std::int64_t row = 0; row < count; ++row)
  {
    const bool endsStage =
      stage == columns.end() || row + 1 == count || stage->At(row + 1) != stage->At(row);
    if (!curve.isAgainstField || endsStage || row == marked)
    {
      rows.push_back(row);
    }
  }

  DataSet result;
  result.kind = MeshKind::Table;
  for (const DataArray& column : columns)
  {
    result.points.arrays.push_back(job.Pick(column, rows));
  }
  for (const DataArray* column : curve.ys)
  {
    std::vector<double> values(rows.size());
    std::transform(rows.begin(), rows.end(), values.begin(),
      [&](std::int64_t row) { return row == marked ? column->At(row) : NAN; });
    result.points.arrays.push_back(job.NewNumbers(column->name + MarkerSuffix, values));
  }
  return result;
}
}

Analysis FrameMarker()
{
  Analysis analysis{ "FrameMarker", { "Input", "Frames" }, {}, Analysis::Output::Table, MarkFrame };
  analysis.takesCollections = true;
  analysis.help = "Gives a run's table with a column 'NAME at frame' for each average, which is "
                  "NaN in all rows but that of the frame.";
  analysis.display = FrameMarkerDisplay();
  return analysis;
}
}
