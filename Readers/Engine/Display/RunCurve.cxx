// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Display/RunCurve.h"

#include "Model/TableColumns.h"

#include <cmath>

namespace fieldreaders
{
namespace
{
double SpanOf(const DataArray& column)
{
  double least = HUGE_VAL;
  double most = -HUGE_VAL;
  for (std::int64_t row = 0; row < column.count; ++row)
  {
    least = std::fmin(least, column.At(row));
    most = std::fmax(most, column.At(row));
  }
  return most - least;
}
}

RunCurve::RunCurve(const std::vector<DataArray>& columns)
{
  const DataArray* time = nullptr;
  double widest = 0;
  for (const DataArray& column : columns)
  {
    const auto is = [&](const char* quantity) { return IsColumn(column.name, quantity); };
    if (is("mx") || is("my") || is("mz"))
    {
      ys.push_back(&column);
    }
    if (IsTimeColumn(column.name) && SpanOf(column) > 0)
    {
      time = &column;
    }
    const std::optional<FieldComponent> field = AsAppliedField(column.name, column.unit);
    if (field && SpanOf(column) / field->perTesla > widest)
    {
      widest = SpanOf(column) / field->perTesla;
      x = &column;
    }
  }
  isAgainstField = x != nullptr && time == nullptr;
  if (time != nullptr)
  {
    x = time;
  }
  for (const DataArray& column : columns)
  {
    if (ys.empty() && &column != x && !column.texts)
    {
      ys.push_back(&column);
    }
  }
}

void AddConvergedColumns(DataSet& table, const Job& job)
{
  const std::vector<DataArray> columns = table.points.arrays;
  const RunCurve curve(columns);
  const auto stage = std::find_if(columns.begin(), columns.end(),
    [](const DataArray& column) { return IsColumn(column.name, "Stage"); });
  if (!curve.isAgainstField || stage == columns.end())
  {
    return;
  }
  std::vector<std::int64_t> lastRows(stage->count);
  bool hasUnconvergedRows = false;
  for (std::int64_t row = stage->count; row-- > 0;)
  {
    const bool isLast = row + 1 == stage->count || stage->At(row + 1) != stage->At(row);
    lastRows[row] = isLast ? row : lastRows[row + 1];
    hasUnconvergedRows = hasUnconvergedRows || !isLast;
  }
  if (!hasUnconvergedRows)
  {
    return;
  }
  for (const DataArray* column : curve.ys)
  {
    DataArray& converged = table.points.arrays.emplace_back(job.Pick(*column, lastRows));
    converged.name += ConvergedSuffix;
    converged.use = ArrayUse::None;
  }
}
}
