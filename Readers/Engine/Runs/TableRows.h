// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Runs_TableRows_h
#define FieldReaders_Engine_Runs_TableRows_h

#include "Engine/Runs/Description.h"

namespace fieldreaders
{
/// Finds the rows of frames in their run's table. It holds the latest table.
class TableRows
{
public:
  /// Adds the row as field data, with the applied field that it tells. A table that cannot be read
  /// only gives a warning.
  void AddTo(Block& block, const RowQuery& query, Warnings& warnings);

private:
  std::optional<std::int64_t> FindRow(const RowQuery& query);

  std::string Path;
  Description Table;
  /// The rows, sorted by the column of the last key that is required.
  std::vector<std::pair<double, std::int64_t>> Sorted;
};
}

#endif
