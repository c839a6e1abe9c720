// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/RunTable/RunTableFormat.h"

#include "Core/IO/Open.h"
#include "Core/Limits.h"
#include "Core/System/Memory.h"
#include "Core/Text/Cursor.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"
#include "Core/Text/TextDecoding.h"
#include "Model/Names.h"

#include <cmath>

namespace fieldreaders::table
{
namespace
{
bool IsMumaxHeader(std::string_view line)
{
  return StartsWith(Squeezed(line.substr(0, 16)), "#t(s)");
}

/// A spreadsheet writes its errors, such as #N/A and #DIV/0!, where a row's first number belongs.
bool IsComment(std::string_view line)
{
  const std::string_view word = line.substr(0, line.find_first_of(" \t"));
  const bool isErrorValue =
    word == "#N/A" || word == "#NAME?" || (word.size() > 2 && EndsWith(word, "!"));
  return StartsWith(line, "#") && !isErrorValue;
}

/// Joins the tables of a file by the names of their columns.
class TableParser
{
public:
  TableParser(Input& input, Context& context)
    : Lines(input)
    , Describing(context)
  {
  }

  Block Parse()
  {
    this->Lines.SkipByteOrderMark();
    while (const std::optional<std::string> line = this->WholeLine())
    {
      if (IsComment(*line))
      {
        this->ReadHeaderLine(*line);
      }
      else if (!line->empty())
      {
        this->ReadRow(*line);
      }
    }
    if (this->Columns.empty())
    {
      throw Error(this->Lines.GetInput().Path(),
        "not the table of a run, or one that is cut short: expected OOMMF's \"# Columns:\" or "
        "mumax3's \"# t (s)\", found neither");
    }
    if (this->ShortRow)
    {
      this->Describing.warnings.Add(*this->ShortRow, "this last row is left out");
    }
    Block block;
    block.mesh = Rows{ static_cast<std::int64_t>(this->RowCount) };
    for (TableColumn& column : this->Columns)
    {
      column.values.resize(this->RowCount, NAN);
      Array& array = block.arrays.emplace_back(ArrayOf(std::move(column.values)));
      array.name = column.name;
      array.unit = column.unit;
    }
    return block;
  }

private:
  struct TableColumn
  {
    std::string name;
    std::string unit;
    std::vector<double> values;
  };

  /// With the lines that continue it. A last line without its end is still being written.
  std::optional<std::string> WholeLine()
  {
    std::string whole;
    while (const std::optional<std::string_view> line = this->Lines.ReadLine())
    {
      std::string_view text = Trim(*line);
      text.remove_prefix(!whole.empty() && StartsWith(text, "#") ? 1 : 0);
      whole += text;
      if (this->Lines.AtEnd() &&
        this->Lines.GetInput().ReadString(this->Lines.Offset() - 1, 1) != "\n")
      {
        if (!whole.empty() && !IsComment(whole))
        {
          this->Describing.warnings.Add(
            this->Lines.LineError("expected a line end, without which the last number may be cut"),
            "this last row is left out");
        }
        break;
      }
      if (!EndsWith(whole, "\\"))
      {
        return whole;
      }
      whole.back() = ' ';
    }
    return std::nullopt;
  }

  void ReadHeaderLine(const std::string& line)
  {
    const std::size_t colon = line.find(':');
    const std::string key = Squeezed(line.substr(0, colon));
    if (IsMumaxHeader(line))
    {
      this->ReadMumaxHeader(std::string_view(line).substr(1));
    }
    else if (key == "#columns")
    {
      this->StartTable(SplitTclList(line.substr(colon + 1)));
    }
    else if (key == "#units")
    {
      this->SetUnits(SplitTclList(line.substr(colon + 1)));
    }
  }

  /// Each column is "NAME (UNIT)".
  void ReadMumaxHeader(std::string_view rest)
  {
    std::vector<std::string> names;
    std::vector<std::string> units;
    while (!Trim(rest).empty())
    {
      const std::size_t end = std::min(
        Contains(rest, "\t") ? rest.find('\t', 1) : std::min(rest.find(") "), rest.size()) + 1,
        rest.size());
      const std::string_view column = Trim(rest.substr(0, end));
      const std::size_t unit = EndsWith(column, ")") ? column.find(" (") : std::string_view::npos;
      names.emplace_back(column.substr(0, unit));
      units.emplace_back(
        unit == std::string_view::npos ? "" : column.substr(unit + 2, column.size() - unit - 3));
      rest.remove_prefix(end);
      this->RequireFewColumns(names.size());
    }
    this->StartTable(names);
    this->SetUnits(units);
  }

  void RequireFewColumns(std::size_t count) const
  {
    if (count > limits::Components)
    {
      throw this->Lines.LineError(Message("too many columns: the limit is ", limits::Components));
    }
  }

  void StartTable(const std::vector<std::string>& names)
  {
    if (const std::optional<Error> cut = std::exchange(this->ShortRow, std::nullopt))
    {
      this->Describing.warnings.Add(*cut, "this last row before a restart is left out");
    }
    UniqueNames unique;
    this->Current.clear();
    for (const std::string& written : names)
    {
      const std::string name = unique.Take(written.empty() ? "Column" : Printable(written));
      const auto [entry, isNew] = this->ColumnOfName.try_emplace(name, this->Columns.size());
      if (isNew)
      {
        this->Columns.push_back({ name, "", {} });
      }
      this->Current.push_back(entry->second);
      this->RequireFewColumns(this->Columns.size());
    }
    this->RequireRoom();
  }

  void SetUnits(const std::vector<std::string>& units)
  {
    for (std::size_t i = 0; units.size() == this->Current.size() && i < units.size(); ++i)
    {
      TableColumn& column = this->Columns[this->Current[i]];
      if (!column.values.empty() && column.unit != Printable(units[i]))
      {
        throw this->Lines.LineError(Message("expected the unit ", Quoted(column.unit), " for ",
          Quoted(column.name), " as in the table before, found ", Quoted(units[i])));
      }
      column.unit = Printable(units[i]);
    }
  }

  /// Tables with other columns leave gaps, so a short file could ask for much memory.
  void RequireRoom() const
  {
    const std::uint64_t cells = this->RowCount * this->Columns.size();
    if (cells - this->ValueCount > limits::TableGaps)
    {
      throw this->Lines.LineError(Message(
        "the tables differ too much in their columns: the limit is ", limits::TableGaps, " gaps"));
    }
    RequireMemory(2 * cells * sizeof(double));
  }

  void ReadRow(std::string_view line)
  {
    if (this->ShortRow)
    {
      throw Error(*this->ShortRow);
    }
    // After a crash, the header of the next table may follow half a row on its line.
    const std::size_t header = line.find("# ");
    const std::vector<std::string_view> words = Split(line.substr(0, header));
    if (words.size() != this->Current.size() || header != std::string_view::npos)
    {
      this->ShortRow = this->Lines.LineError(this->Current.empty()
          ? Message("not the table of a run: expected a header, found ", Quoted(line))
          : Message(
              "expected a whole row of ", this->Current.size(), " values, found ", words.size()));
      if (words.size() == this->Current.size() && !words.empty())
      {
        this->ShortRow = this->Lines.LineError("expected a line end after the row, found \"#\"");
      }
      if (words.size() > this->Current.size() || this->Current.empty())
      {
        throw Error(*this->ShortRow);
      }
      if (header != std::string_view::npos)
      {
        this->ReadHeaderLine(std::string(line.substr(header)));
      }
      return;
    }
    for (std::size_t i = 0; i < words.size(); ++i)
    {
      const std::optional<double> number = words[i] == "{}" ? NAN : ParseNumber(words[i]);
      if (!number)
      {
        throw this->Lines.LineError(Message("expected a number, found ", Quoted(words[i])));
      }
      std::vector<double>& values = this->Columns[this->Current[i]].values;
      values.resize(this->RowCount, NAN);
      values.push_back(*number);
    }
    this->ValueCount += words.size();
    // Rows are values, not header, so its limit counts from here again.
    this->Lines.JumpTo(this->Lines.Offset());
    if (++this->RowCount % 1024 == 0)
    {
      this->RequireRoom();
      this->Describing.progress.Report(this->Lines.Offset(), this->Lines.GetInput().MaxSize());
    }
  }

  Cursor Lines;
  Context& Describing;
  std::vector<TableColumn> Columns;
  std::map<std::string, std::size_t> ColumnOfName;
  /// The columns of the table that is being read.
  std::vector<std::size_t> Current;
  std::size_t RowCount = 0;
  std::uint64_t ValueCount = 0;
  /// It is an error only if a row of the same table follows.
  std::optional<Error> ShortRow;
};
}

bool RunTableFormat::Recognizes(std::string_view start) const
{
  start = Trim(start);
  const std::string first = Squeezed(start.substr(0, 32));
  return IsMumaxHeader(start) || StartsWith(first, "#odt1.") || StartsWith(first, "#tablestart");
}

bool RunTableFormat::RecognizesFile(const std::string& path) const
{
  const std::string start = Open(MakeSource(path))->ReadString(0, 256);
  return this->Recognizes(WithPlainBlanks(start.substr(ByteOrderMarkLength(start))));
}

std::vector<Frame> RunTableFormat::Describe(Input& input, Context& context) const
{
  return { { std::nullopt, { TableParser(input, context).Parse() }, std::nullopt } };
}

FormatInfo Info()
{
  return { "RunTable", { "odt", "txt" }, {},
    [](const Options& /*chosen*/) -> std::unique_ptr<Format>
    { return std::make_unique<RunTableFormat>(); },
    std::nullopt, true };
}
}
