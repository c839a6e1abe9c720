// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_RunTable_JoinedColumns_h
#define FieldReaders_Formats_RunTable_JoinedColumns_h

#include "Core/Text/Cursor.h"
#include "Model/Frame.h"
#include "Values/PlainRows.h"

namespace fieldreaders::table
{
/// The tables of one file, joined by the names of their columns.
class JoinedColumns
{
public:
  /// Errors name the latest line of `lines`.
  explicit JoinedColumns(const Cursor& lines)
    : Lines(lines)
  {
  }

  void StartTable(const std::vector<std::string>& names);
  /// Units that are not as many as the table's columns are ignored.
  void SetUnits(const std::vector<std::string>& units);
  /// The columns of the table that is being read.
  std::size_t Width() const { return this->Current.size(); }
  bool IsEmpty() const { return this->Columns.empty(); }

  void AddRow(const std::vector<double>& row);
  void AddRows(const RowBatch& batch);

  Block TakeBlock();

private:
  void StoreSingleRows();
  void Store(const RowBatch& batch);
  void RequireFewGaps() const;

  const Cursor& Lines;
  std::vector<Array> Columns;
  std::map<std::string, std::size_t> ColumnOfName;
  std::vector<std::size_t> Current;
  /// The rows that have come one at a time, and are in no storage yet.
  std::vector<double> SingleRows;
  std::int64_t RowCount = 0;
  std::uint64_t ValueCount = 0;
  std::uint64_t StorageCount = 0;
  /// What it held when it last asked whether there is memory for more.
  std::uint64_t BytesChecked = 0;
};
}

#endif
