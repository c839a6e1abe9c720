// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/RunTable/RunTableFormat.h"

#include "Core/IO/Open.h"
#include "Core/Text/Cursor.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"
#include "Core/Text/TextDecoding.h"
#include "Formats/RunTable/JoinedColumns.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace fieldreaders::table
{
namespace
{
bool IsMumax3Header(std::string_view line)
{
  return StartsWith(Squeezed(line.substr(0, 16)), "#t(s)");
}

bool IsMumaxPlusHeader(std::string_view line)
{
  return StartsWith(line, "# time\t");
}

/// mumax3 writes "NAME (UNIT)". Both parts may have brackets of their own.
std::pair<std::string_view, std::string_view> NameAndUnit(std::string_view column)
{
  int depth = 0;
  for (std::size_t at = column.size(); EndsWith(column, ")") && at-- > 1;)
  {
    depth += static_cast<int>(column[at] == ')') - static_cast<int>(column[at] == '(');
    if (depth == 0 && column[at] == '(' && column[at - 1] == ' ')
    {
      return { column.substr(0, at - 1), column.substr(at + 1, column.size() - at - 2) };
    }
  }
  return { column, "" };
}

/// Without tabs, a column ends with a closing bracket that no other bracket follows.
std::vector<std::string_view> ColumnsOfMumax(std::string_view header)
{
  if (Contains(header, "\t"))
  {
    return Split(header, "\t");
  }
  std::vector<std::string_view> columns;
  for (std::size_t end = header.find(") "); end != std::string_view::npos;
       end = header.find(") ", end))
  {
    if (StartsWith(Trim(header.substr(++end)), "("))
    {
      continue;
    }
    columns.push_back(header.substr(0, end));
    header.remove_prefix(std::exchange(end, 0));
  }
  columns.push_back(header);
  return columns;
}

/// A spreadsheet writes its errors, such as #N/A and #DIV/0!, where a row's first number belongs.
bool IsComment(std::string_view line)
{
  const std::string_view word = line.substr(0, line.find_first_of(" \t"));
  const bool isErrorValue =
    word == "#N/A" || word == "#NAME?" || (word.size() > 2 && EndsWith(word, "!"));
  return StartsWith(line, "#") && !isErrorValue;
}

/// Reads line by line, and leaves long stretches of plain rows to several threads.
class TableParser
{
public:
  TableParser(Input& input, Context& context)
    : Lines(input)
    , Describing(context)
    , Table(Lines)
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
      if (this->RowsInSuccession == RowsBeforeThreads)
      {
        this->ReadManyRows();
      }
    }
    if (this->Table.IsEmpty())
    {
      throw Error(this->Lines.GetInput().Path(),
        "not the table of a run, or one that is cut short: expected OOMMF's \"# Columns:\", "
        "mumax3's \"# t (s)\" or mumax+'s \"# time\", found none");
    }
    if (this->ShortRow)
    {
      this->Describing.warnings.Add(*this->ShortRow, "this last row is left out");
    }
    return this->Table.TakeBlock();
  }

private:
  /// A table that is often interrupted is not worth starting threads for.
  static constexpr int RowsBeforeThreads = 32;

  /// With the lines that continue it. A last line without its end is still being written.
  std::optional<std::string> WholeLine()
  {
    std::string whole;
    while (const std::optional<std::string_view> line = this->Lines.ReadLine())
    {
      std::string_view text = Trim(*line);
      if (!whole.empty() && StartsWith(text, "#"))
      {
        text.remove_prefix(1);
      }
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
    if (IsMumax3Header(line) || IsMumaxPlusHeader(line))
    {
      this->ReadMumaxHeader(line);
    }
    else if (key == "#columns")
    {
      this->StartTable(SplitTclList(line.substr(colon + 1)));
      this->Table.SetUnits(std::exchange(this->EarlyUnits, {}));
    }
    else if (key == "#units" && this->IsInHeader)
    {
      this->Table.SetUnits(SplitTclList(line.substr(colon + 1)));
    }
    else if (key == "#units")
    {
      this->EarlyUnits = SplitTclList(line.substr(colon + 1));
    }
    else if (key == "#tablestart" || key == "#tableend")
    {
      this->IsInHeader = false;
    }
  }

  void ReadMumaxHeader(std::string_view line)
  {
    std::vector<std::string> names;
    std::vector<std::string> units;
    for (const std::string_view column : ColumnsOfMumax(line.substr(1)))
    {
      const auto [name, unit] = NameAndUnit(Trim(column));
      names.emplace_back(name);
      units.emplace_back(unit);
    }
    units.front() = "s"; // mumax+ does not say so.
    this->StartTable(names);
    this->Table.SetUnits(units);
    this->MayHavePrintedLines = IsMumax3Header(line);
    this->RowsHaveTabs = Contains(line, "\t");
  }

  void StartTable(const std::vector<std::string>& names)
  {
    if (const std::optional<Error> cut = std::exchange(this->ShortRow, std::nullopt))
    {
      this->Describing.warnings.Add(*cut, "this last row before a restart is left out");
    }
    this->Table.StartTable(names);
    this->IsInHeader = true;
    this->MayHavePrintedLines = false;
    this->RowsInSuccession = 0;
  }

  /// mumax3's TablePrint puts any text between the rows, with blanks where a row has tabs. A line
  /// of numbers alone may be a damaged row instead, and so is reported.
  bool SkipsPrintedLine(std::string_view line)
  {
    const std::vector<std::string_view> words = Split(line);
    const auto isNumber = [](std::string_view word) { return ParseNumber(word).has_value(); };
    const bool isAllNumbers = std::all_of(words.begin(), words.end(), isNumber);
    const bool hasWidthOfRow = words.size() == this->Table.Width();
    const bool lacksTabs = this->RowsHaveTabs && !Contains(line, "\t");
    const bool isPrinted = lacksTabs
      ? !(isAllNumbers && hasWidthOfRow) && !Contains(line, "# t (s)")
      : !isNumber(words.front()) && !hasWidthOfRow;
    if (isPrinted && isAllNumbers && !std::exchange(this->HasToldOfPrintedNumbers, true))
    {
      this->Describing.warnings.Add(this->Lines
                                      .LineError(Message("expected a row of ", this->Table.Width(),
                                        " values between tabs, found ", Quoted(line)))
                                      .As(ErrorKind::Doubt),
        "such lines are taken for the output of TablePrint, and left out");
    }
    return isPrinted;
  }

  /// A row with too few values is an error only if another row of its table follows.
  void NoteBadRow(std::string_view line, std::size_t values)
  {
    const std::size_t width = this->Table.Width();
    if (width == 0)
    {
      throw this->Lines.LineError(
        Message("not the table of a run: expected a header, found ", Quoted(line)));
    }
    this->ShortRow = this->Lines.LineError(values == width
        ? "expected a line end after the row, found \"#\""
        : Message("expected a whole row of ", width, " values, found ", values));
    if (values > width)
    {
      throw Error(*this->ShortRow);
    }
  }

  void ReadRow(std::string_view line)
  {
    if (this->MayHavePrintedLines && this->SkipsPrintedLine(line))
    {
      return;
    }
    if (this->ShortRow)
    {
      throw Error(*this->ShortRow);
    }
    this->IsInHeader = false;
    // After a crash, the header of the next table may follow half a row on its line.
    const std::size_t header = line.find("# ");
    const std::vector<std::string_view> words = Split(line.substr(0, header));
    if (words.size() != this->Table.Width() || header != std::string_view::npos)
    {
      this->NoteBadRow(line, words.size());
      this->ReadHeaderLine(std::string(line.substr(std::min(header, line.size()))));
      return;
    }
    std::vector<double> row;
    for (const std::string_view word : words)
    {
      const std::optional<double> number = word == "{}" ? NAN : ParseNumber(word);
      if (!number)
      {
        throw this->Lines.LineError(Message("expected a number, found ", Quoted(word)));
      }
      row.push_back(*number);
    }
    this->Table.AddRow(row);
    ++this->RowsInSuccession;
    // Rows are values, not header, so its limit counts from here again.
    this->Lines.JumpTo(this->Lines.Offset());
  }

  void ReadManyRows()
  {
    this->Lines.JumpTo(
      ReadPlainRows(this->Lines.GetInput(), this->Lines.Offset(), this->Table.Width(),
        this->Describing.progress, [this](const RowBatch& batch) { this->Table.AddRows(batch); }));
    this->RowsInSuccession = 0;
  }

  Cursor Lines;
  Context& Describing;
  JoinedColumns Table;
  /// A table's columns have been named, and none of its rows has come.
  bool IsInHeader = false;
  /// Units that came before their columns.
  std::vector<std::string> EarlyUnits;
  bool MayHavePrintedLines = false;
  bool RowsHaveTabs = false;
  bool HasToldOfPrintedNumbers = false;
  int RowsInSuccession = 0;
  std::optional<Error> ShortRow;
};
}

bool RunTableFormat::Recognizes(std::string_view start) const
{
  start = Trim(start);
  const std::string first = Squeezed(start.substr(0, 32));
  return IsMumax3Header(start) || IsMumaxPlusHeader(start) || StartsWith(first, "#odt1.") ||
    StartsWith(first, "#tablestart");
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
  return { "RunTable", { "odt", "txt" }, {}, MakeFormat<RunTableFormat>, std::nullopt, true };
}
}
