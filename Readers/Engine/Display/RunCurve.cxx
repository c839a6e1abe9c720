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
    if ((is("t") || is("Simulation time") || is("Sim Time")) && SpanOf(column) > 0)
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
  x = time != nullptr ? time : x;
  for (const DataArray& column : columns)
  {
    if (ys.empty() && &column != x && !column.texts)
    {
      ys.push_back(&column);
    }
  }
}
}
