// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/RunTable/JoinedColumns.h"

#include "Core/Limits.h"
#include "Core/System/Memory.h"
#include "Core/Text/Strings.h"
#include "Model/Names.h"

#include <cmath>

namespace fieldreaders::table
{
namespace
{
/// Gives NaN to the rows before `end` that belong to tables without this column.
void FillGap(Array& column, std::int64_t end)
{
  const std::int64_t begin =
    column.storages.empty() ? 0 : column.storages.back().layout.covers.end[0];
  if (begin < end)
  {
    Storage& gap = column.storages.emplace_back();
    gap.encoding = Computed{ { Term{ 1, { NAN }, { 0 }, nullptr } } };
    gap.layout.covers = Box::Range(begin, end);
  }
}
}

void JoinedColumns::StartTable(const std::vector<std::string>& names)
{
  UniqueNames unique;
  std::vector<std::size_t> next;
  for (const std::string& written : names)
  {
    const std::string name = unique.Take(written.empty() ? "Column" : Printable(written));
    const auto [entry, isNew] = this->ColumnOfName.try_emplace(name, this->Columns.size());
    if (isNew)
    {
      this->Columns.emplace_back().name = name;
    }
    next.push_back(entry->second);
    if (this->Columns.size() > limits::Components)
    {
      throw this->Lines.LineError(Message("too many columns: the limit is ", limits::Components));
    }
  }
  if (next != this->Current)
  {
    this->StoreSingleRows();
    this->Current = std::move(next);
  }
  this->RequireFewGaps();
}

void JoinedColumns::SetUnits(const std::vector<std::string>& units)
{
  for (std::size_t i = 0; units.size() == this->Width() && i < units.size(); ++i)
  {
    Array& column = this->Columns[this->Current[i]];
    const bool hasValues = !column.storages.empty() || !this->SingleRows.empty();
    if (hasValues && column.unit != Printable(units[i]))
    {
      throw this->Lines.LineError(Message("expected the unit ", Quoted(column.unit), " for ",
        Quoted(column.name), " as in the table before, found ", Quoted(units[i])));
    }
    column.unit = Printable(units[i]);
  }
}

void JoinedColumns::AddRow(const std::vector<double>& row)
{
  this->SingleRows.insert(this->SingleRows.end(), row.begin(), row.end());
  if (this->SingleRows.size() >= std::max<std::size_t>(1U << 16U, 64 * row.size()))
  {
    this->StoreSingleRows();
  }
}

void JoinedColumns::AddRows(const RowBatch& batch)
{
  // A storage for each column of a few rows would take more memory than their values.
  constexpr std::int64_t fewRows = 32;
  if (batch.rows >= fewRows)
  {
    this->StoreSingleRows();
    this->Store(batch);
    return;
  }
  const auto* values = static_cast<const double*>(batch.values.get());
  std::vector<double> row(this->Width());
  for (std::int64_t index = 0; index < batch.rows; ++index)
  {
    for (std::size_t column = 0; column < row.size(); ++column)
    {
      row[column] = values[column * batch.rows + index];
    }
    this->AddRow(row);
  }
}

void JoinedColumns::StoreSingleRows()
{
  if (!this->SingleRows.empty())
  {
    const auto rows = static_cast<std::int64_t>(this->SingleRows.size() / this->Width());
    this->Store(BatchOfRows(this->SingleRows.data(), rows, this->Width()));
    this->SingleRows.clear();
  }
}

void JoinedColumns::Store(const RowBatch& batch)
{
  for (std::size_t i = 0; i < this->Width(); ++i)
  {
    Array& column = this->Columns[this->Current[i]];
    FillGap(column, this->RowCount);
    column.storages.push_back(batch.Column(i, this->RowCount));
  }
  this->RowCount += batch.rows;
  this->ValueCount += batch.rows * this->Width();
  this->StorageCount += this->Width();
  const std::uint64_t bytes =
    this->ValueCount * sizeof(double) + this->StorageCount * sizeof(Storage);
  if (bytes > 2 * this->BytesChecked)
  {
    RequireMemory(2 * bytes);
    this->BytesChecked = bytes;
  }
}

/// Tables with other columns leave gaps, so a short file could ask for much memory.
void JoinedColumns::RequireFewGaps() const
{
  if (this->RowCount * this->Columns.size() - this->ValueCount > limits::TableGaps)
  {
    throw this->Lines.LineError(Message(
      "the tables differ too much in their columns: the limit is ", limits::TableGaps, " gaps"));
  }
}

Block JoinedColumns::TakeBlock()
{
  this->StoreSingleRows();
  this->RequireFewGaps();
  for (Array& column : this->Columns)
  {
    FillGap(column, this->RowCount);
  }
  return { "", Rows{ this->RowCount }, std::move(this->Columns), {}, {} };
}
}
