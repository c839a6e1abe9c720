// SPDX-License-Identifier: BSD-3-Clause
#include "Values/Spreadsheet.h"

#include "Core/Text/Strings.h"

#include <algorithm>

namespace fieldreaders
{
namespace
{
constexpr const char* DecimalCommas = "the numbers seem to have decimal commas, but a comma parts "
                                      "two values here; save them with decimal points";
constexpr const char* EmptyCell =
  "the table has an empty cell, which is passed over, so the values after it move up; fill it in";

/// What a line is made of.
struct Row
{
  explicit Row(std::string_view line)
  {
    bool isAfterWord = false;
    bool isGapInTabs = false;
    int gapCommas = 0;
    int gapTabs = 0;
    int commasInNumber = 0;
    for (std::size_t i = 0; i < line.size(); ++i)
    {
      const char letter = line[i];
      if (letter == ',' || letter == ';' || IsBlank(letter))
      {
        gapCommas += letter == ',' ? 1 : 0;
        gapTabs += letter == '\t' ? 1 : 0;
        isAfterWord = false;
        continue;
      }
      mayHaveDecimalCommas = mayHaveDecimalCommas && letter != '.';
      if (isAfterWord)
      {
        continue;
      }
      const int usual = words > 0 ? 1 : 0;
      const bool isInNumber =
        i >= 2 && line[i - 1] == ',' && IsDigit(line[i - 2]) && IsDigit(letter);
      commasInNumber = isInNumber ? commasInNumber + 1 : 0;
      hasInnerComma = hasInnerComma || isInNumber;
      hasOtherSeparator = hasOtherSeparator || (words > 0 && gapCommas == 0);
      mayHaveDecimalCommas =
        mayHaveDecimalCommas && commasInNumber <= 1 && (isInNumber || gapCommas == 0);
      hasGapInCommas = hasGapInCommas || gapCommas > usual;
      isGapInTabs = isGapInTabs || gapTabs > usual;
      gapCommas = gapTabs = 0;
      isAfterWord = true;
      ++words;
    }
    endsInSeparator = words > 0 && (gapCommas > 0 || gapTabs > 0);
    hasGapInTabs = isGapInTabs;
  }

  int words = 0;
  bool hasInnerComma = false;
  bool hasOtherSeparator = false;
  bool mayHaveDecimalCommas = true;
  bool hasGapInCommas = false;
  bool hasGapInTabs = false;
  bool endsInSeparator = false;
};
}

std::optional<Oddity> FindSpreadsheetOddity(std::string_view text, bool isOneColumn)
{
  if (!Contains(text, ",") && !Contains(text, "\t"))
  {
    return std::nullopt;
  }
  std::optional<Row> before;
  bool mayHaveDecimalCommas = !Contains(text, ".");
  for (const std::string_view line : Split(text, "\n"))
  {
    const Row row(line);
    const auto offset = static_cast<std::uint64_t>(line.data() - text.data());
    mayHaveDecimalCommas = mayHaveDecimalCommas && row.mayHaveDecimalCommas;
    if (mayHaveDecimalCommas && row.hasInnerComma && (row.hasOtherSeparator || isOneColumn))
    {
      return Oddity{ offset, DecimalCommas };
    }
    if (row.words == 0)
    {
      continue;
    }
    // Tabs also align columns, and many writers end each row in a separator.
    const auto lacksCell = [&](const Row& one, const Row& other)
    {
      return one.words < other.words &&
        (one.hasGapInCommas || (one.hasGapInTabs && !other.hasGapInTabs) ||
          (one.endsInSeparator && !other.endsInSeparator));
    };
    if (before && !isOneColumn && (lacksCell(row, *before) || lacksCell(*before, row)))
    {
      return Oddity{ offset, EmptyCell };
    }
    if (row.hasGapInCommas && (isOneColumn || !before || !before->hasGapInCommas))
    {
      return Oddity{ offset, EmptyCell };
    }
    before = row;
  }
  return std::nullopt;
}
}
