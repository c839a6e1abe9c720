// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/AVS/Labels.h"

#include "Core/Text/Strings.h"
#include "Model/Names.h"

#include <algorithm>

namespace fieldreaders::avs
{
namespace
{
std::vector<std::string_view> SplitOutsideQuotes(std::string_view line)
{
  constexpr std::string_view separators = " \t,";
  std::vector<std::string_view> words;
  for (line = Trim(line, separators); !line.empty(); line = Trim(line, separators))
  {
    if (line.front() == '"')
    {
      const std::size_t close = std::min(line.find('"', 1), line.size());
      words.push_back(line.substr(1, close - 1));
      line.remove_prefix(std::min(close + 1, line.size()));
    }
    else
    {
      words.push_back(line.substr(0, line.find_first_of(" \t,\"")));
      line.remove_prefix(words.back().size());
    }
  }
  return words;
}

/// One for each component; empty where the lines give out.
std::vector<std::string> WordsOf(const std::vector<std::string>& lines, std::size_t veclen)
{
  // The first way to split them that gives the right count holds.
  std::array<std::vector<std::string_view>, 3> ways;
  auto& [byLines, byQuotes, byBlanks] = ways;
  for (const std::string& line : lines)
  {
    byLines.push_back(Trim(line, " \t\r,\""));
    for (const std::string_view word : SplitOutsideQuotes(line))
    {
      byQuotes.push_back(word);
    }
    for (const std::string_view word : Split(line, " \t,\""))
    {
      byBlanks.push_back(word);
    }
  }
  const auto fitting = std::find_if(ways.cbegin(), ways.cend(),
                         [&](const auto& way) { return way.size() == veclen; }) -
    ways.cbegin();
  std::vector<std::string> words;
  for (const std::string_view word : fitting < 3 ? ways[fitting] : byQuotes)
  {
    words.push_back(Printable(word, InvalidBytes::AsUnderscore));
  }
  words.resize(veclen);
  return words;
}

/// nextnano writes "Gamma[eV]" and "psi[nm^-1]_real". Digits in brackets are an index.
std::string UnitInLabel(std::string_view label)
{
  const std::size_t open = label.rfind('[');
  const std::size_t close = label.find(']', open);
  if (close == std::string_view::npos)
  {
    return {};
  }
  const std::string_view unit = Trim(label.substr(open + 1, close - open - 1));
  return std::string(AllDigits(unit) ? "" : unit);
}

std::optional<std::string> VectorName(std::string_view x, std::string_view y, std::string_view z)
{
  std::string joined = Message(x, y, z);
  if (x.size() == 1 && y.size() == 1 && (Lower(joined) == "uvw" || Lower(joined) == "xyz"))
  {
    return joined;
  }
  std::optional<std::string_view> stem = StemBeforeAxis(x, y, z);
  stem = stem ? stem : StemAfterAxis(x, y, z);
  const std::string_view name = Trim(stem.value_or(""), "-_. \t");
  return name.empty() ? std::nullopt : std::optional(std::string(name));
}
}

std::vector<Array> NameArrays(const Header& header, const Field& field)
{
  const std::vector<std::string> labels = WordsOf(header.labels, field.veclen);
  const std::vector<std::string> units = WordsOf(header.units, field.veclen);
  const bool isUnlabelled = !labels.empty() &&
    std::all_of(
      labels.begin(), labels.end(), [](const std::string& label) { return label.empty(); });
  UniqueNames names;
  std::vector<Array> arrays;
  std::vector<Column> columns = GroupLabels(labels, VectorName);
  if (isUnlabelled)
  {
    columns.assign(1, { "data", 0, field.veclen });
  }
  for (const Column& column : columns)
  {
    Array& array = arrays.emplace_back();
    array.name = names.Take(column.name.empty() ? Message("data_", column.first + 1) : column.name);
    array.unit =
      units[column.first].empty() ? UnitInLabel(labels[column.first]) : units[column.first];
    array.type = field.type;
    array.width = column.width;
  }
  return arrays;
}
}
