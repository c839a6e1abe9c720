// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Display_RunCurve_h
#define FieldReaders_Engine_Display_RunCurve_h

#include "Model/DataSet.h"

namespace fieldreaders
{
/// What is worth plotting of a run's table.
struct RunCurve
{
  explicit RunCurve(const std::vector<DataArray>& columns);

  /// The time if that passes, or else the applied field that changes most. Null if there is
  /// neither.
  const DataArray* x = nullptr;
  bool isAgainstField = false;
  /// The average magnetization, or else the first other column.
  std::vector<const DataArray*> ys;
};

/// Gives the table of a hysteresis loop a copy of each column in `ys`, in which every row has the
/// value of the last row of its stage. The rows before that have not converged, and would put false
/// steps into the loop.
void AddConvergedColumns(DataSet& table, const Job& job);
constexpr const char* ConvergedSuffix = " (converged)";

/// Ends the name of a column that has a value only in the row of the frame that is shown.
constexpr const char* MarkerSuffix = " at frame";
}

#endif
