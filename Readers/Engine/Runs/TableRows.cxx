// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/TableRows.h"

#include "Core/IO/Paths.h"
#include "Formats/Formats.h"
#include "Model/TableColumns.h"
#include "Values/ValueReader.h"

#include <algorithm>
#include <cmath>

namespace fieldreaders
{
namespace
{
double SavedState::*MemberFor(const std::string& column)
{
  if (IsTimeColumn(column))
  {
    return &SavedState::time;
  }
  if (IsColumn(column, "Stage"))
  {
    return &SavedState::stage;
  }
  return IsColumn(column, "Iteration") ? &SavedState::iteration : nullptr;
}

std::vector<SavedState> StatesOfRows(
  const std::vector<ArrayInfo>& columns, const std::vector<std::vector<double>>& values)
{
  std::vector<SavedState> states(values.front().size());
  for (std::size_t column = 0; column < columns.size(); ++column)
  {
    // After a restart with another driver, several columns tell one thing, each for its own rows.
    double SavedState::*const member = MemberFor(columns[column].name);
    for (std::size_t row = 0; member != nullptr && row < states.size(); ++row)
    {
      double& value = states[row].*member;
      value = std::isnan(value) ? values[column][row] : value;
    }
  }
  return states;
}

void AddRow(const std::vector<ArrayInfo>& columns, const std::vector<double>& row, Block& block)
{
  std::vector<FieldEntry>& entries = block.fieldData;
  const auto stated = static_cast<std::ptrdiff_t>(entries.size());
  const auto isStated = [&](std::string_view name)
  {
    return std::any_of(entries.begin(), entries.begin() + stated,
      [&](const FieldEntry& entry) { return entry.name == name; });
  };
  for (std::size_t i = 0; i < columns.size(); ++i)
  {
    if (!std::isnan(row[i]) && !isStated(columns[i].name))
    {
      entries.push_back({ columns[i].name, std::vector{ row[i] }, columns[i].unit });
    }
  }
  const std::optional<std::vector<double>> applied = AppliedFieldOf(columns, row);
  if (applied && !block.FieldNumber(fieldnames::AppliedField))
  {
    entries.push_back({ fieldnames::AppliedField, *applied, "T" });
  }
}
}

const std::string& TableRows::TableOf(const std::string& path, const SolverName& name)
{
  const auto [entry, isNew] = this->Found.try_emplace(FolderOf(path) + name.table);
  if (isNew)
  {
    for (const char* ending : { ".gz", "" })
    {
      entry->second = PathExists(entry->first + ending) ? entry->first + ending : entry->second;
    }
  }
  return entry->second;
}

void TableRows::Load(const std::string& path)
{
  Table& table = this->Latest;
  table = {};
  table.path = path;
  const auto read = [&]
  {
    FileFrames described = DescribeFiles(
      *FormatNamed("RunTable").WithDefaults(), { { path }, {} }, Purpose::ReadValues, {});
    table.sources = std::move(described.sources);
    Frame& frame = described.frames.front();
    if (frame.error)
    {
      throw Error(*frame.error);
    }
    Block& block = frame.blocks.front();
    const Box rows = Box::Of(SampleCounts(block.mesh, Centering::Point));
    for (Array& column : block.arrays)
    {
      table.columns.push_back(column);
      table.values.push_back(ValueReader().ReadNumbers(std::move(column), rows));
    }
    table.states = SavedStates(StatesOfRows(table.columns, table.values));
  };
  table.failure = Attempt(read, path);
}

std::vector<double> TableRows::RowAt(std::size_t row) const
{
  const std::vector<std::vector<double>>& columns = this->Latest.values;
  std::vector<double> values(columns.size());
  std::transform(columns.begin(), columns.end(), values.begin(),
    [&](const std::vector<double>& column) { return column[row]; });
  return values;
}

void TableRows::AddTo(
  Frame& frame, const std::string& path, const SolverName& name, Turns& turns, Warnings& warnings)
{
  const std::string& table = this->TableOf(path, name);
  if (table.empty())
  {
    return;
  }
  if (this->Latest.path != table || !AreCurrent(this->Latest.sources))
  {
    this->Load(table);
  }
  if (this->Latest.failure)
  {
    warnings.Add(Error(*this->Latest.failure).As(ErrorKind::Doubt),
      "the frames come without their rows of this table");
    return;
  }
  const auto areEqual = [&](std::size_t a, std::size_t b)
  {
    const std::vector<double> first = this->RowAt(a);
    return std::equal(first.begin(), first.end(), this->RowAt(b).begin(),
      [](double x, double y) { return x == y || (std::isnan(x) && std::isnan(y)); });
  };
  const StateMatch match = this->Latest.states.Match(
    StateOf(frame, name), [&](std::size_t saved) { return turns.Of(path, saved); }, areEqual);
  if (match.place)
  {
    AddRow(this->Latest.columns, this->RowAt(*match.place), frame.blocks.front());
  }
  else if (!match.doubt.empty())
  {
    warnings.Add(table, "some rows go with no frame, since " + match.doubt);
  }
}
}
