// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Display_Charts_h
#define FieldReaders_Engine_Display_Charts_h

#include "Engine/Display/Picture.h"

namespace fieldreaders
{
/// Adds what the chart of a table or of a line needs besides the stored arrays.
void AddChartColumns(DataSet& data, const Job& job);

/// A chart of only these columns of a table. Without `x` they are drawn over the row's number.
Picture CurvesOf(const DataSet& table, const DataArray* x, const std::vector<const DataArray*>& ys);

/// The chart of the table of a run.
Picture ChartOfRun(const DataSet& table);

/// The chart of values along one axis. `series` are the names that the host's chart offers.
Picture ChartOfProfile(const DataSet& line, const std::vector<std::string>& series);

/// Shows only those of `series` whose names start with one of `wanted`. It is empty if none does.
Picture ChartOfSeries(
  const std::vector<std::string>& series, const std::vector<std::string>& wanted);
}

#endif
