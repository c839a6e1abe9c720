// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/TableRows.h"

#include "Core/Text/Strings.h"
#include "Formats/RunTable/RunTableFormat.h"
#include "Model/TableColumns.h"

#include <algorithm>
#include <cmath>

namespace fieldreaders
{
namespace
{
const double* ValuesOf(const Array& column)
{
  return static_cast<const double*>(column.storages.front().memory.get());
}

bool Matches(const std::vector<Array>& columns, std::int64_t row, const RowQuery& query)
{
  return std::all_of(query.keys.begin(), query.keys.end(),
    [&](const RowQuery::Key& key)
    {
      // After a restart with another driver, several columns may end so.
      bool isGiven = false;
      for (const Array& column : columns)
      {
        if (IsColumn(column.name, key.column) && !std::isnan(ValuesOf(column)[row]))
        {
          if (std::abs(ValuesOf(column)[row] - key.value) <= key.tolerance * std::abs(key.value))
          {
            return true;
          }
          isGiven = true;
        }
      }
      return !isGiven && !key.isRequired;
    });
}
}

std::optional<std::int64_t> TableRows::FindRow(const RowQuery& query)
{
  const Block& table = this->Table.frames.front().blocks.front();
  const RowQuery::Key& key = *std::find_if(query.keys.rbegin(), query.keys.rend(),
    [](const RowQuery::Key& each) { return each.isRequired; });
  if (this->Sorted.empty())
  {
    for (const Array& column : table.arrays)
    {
      for (std::int64_t row = 0;
           IsColumn(column.name, key.column) && row < std::get<Rows>(table.mesh).count; ++row)
      {
        if (!std::isnan(ValuesOf(column)[row]))
        {
          this->Sorted.emplace_back(ValuesOf(column)[row], row);
        }
      }
    }
    std::sort(this->Sorted.begin(), this->Sorted.end());
  }
  const double slack = key.tolerance * std::abs(key.value);
  std::optional<std::int64_t> found;
  for (auto at = std::lower_bound(
         this->Sorted.begin(), this->Sorted.end(), std::pair(key.value - slack, std::int64_t{ 0 }));
       at != this->Sorted.end() && at->first <= key.value + slack; ++at)
  {
    if (!Matches(table.arrays, at->second, query))
    {
      continue;
    }
    const auto isSame = [&](const Array& column)
    { return ValuesOf(column)[*found] == ValuesOf(column)[at->second]; };
    if (found && !query.takesLast && !std::all_of(table.arrays.begin(), table.arrays.end(), isSame))
    {
      return std::nullopt;
    }
    found = at->second;
  }
  return found;
}

void TableRows::AddTo(Block& block, const RowQuery& query, Warnings& warnings)
{
  if (this->Path != query.table || !AreCurrent(this->Table.sources))
  {
    *this = {};
    const std::optional<Diagnostic> failure = Attempt(
      [&]
      {
        this->Table =
          Describe(table::RunTableFormat(), { { query.table }, {} }, Purpose::ReadValues, {});
      },
      query.table);
    if (failure)
    {
      this->Table.frames = { { std::nullopt, {}, Error(*failure) } };
    }
    this->Path = query.table;
  }
  const Frame& table = this->Table.frames.front();
  if (table.error)
  {
    warnings.Add(
      table.error->As(ErrorKind::Doubt), "the frames come without their rows of this table");
    return;
  }
  const std::optional<std::int64_t> row = this->FindRow(query);
  if (!row)
  {
    return;
  }
  std::set<std::string> taken;
  for (const FieldEntry& entry : block.fieldData)
  {
    taken.insert(entry.name);
  }
  std::optional<std::vector<double>> applied;
  for (const Array& column : table.blocks.front().arrays)
  {
    const double value = ValuesOf(column)[*row];
    if (!std::isnan(value) && taken.insert(column.name).second)
    {
      block.fieldData.push_back({ column.name, std::vector{ value }, column.unit });
    }
    if (const std::optional<FieldComponent> component = AsAppliedField(column.name, column.unit);
        component && !std::isnan(value))
    {
      applied = applied.value_or(std::vector<double>(3));
      (*applied)[component->axis] += value / component->perTesla;
    }
  }
  if (applied && taken.count(fieldnames::AppliedField) == 0)
  {
    block.fieldData.push_back({ fieldnames::AppliedField, *applied, "T" });
  }
}
}
