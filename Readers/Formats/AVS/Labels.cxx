// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/AVS/Labels.h"

#include "Core/Strings.h"
#include "Model/Names.h"

#include <algorithm>

namespace fieldreaders::avs
{
namespace
{
/// One for each component; empty where the lines give out.
std::vector<std::string> WordsOf(const std::vector<std::string>& lines, std::size_t veclen)
{
  std::vector<std::string> words;
  for (const std::string& line : lines)
  {
    for (const std::string_view word :
      lines.size() == veclen ? std::vector<std::string_view>{ line } : Split(line, " \t,\""))
    {
      words.push_back(Printable(word, InvalidBytes::AsUnderscore));
    }
  }
  words.resize(veclen);
  return words;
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
    array.unit = units[column.first];
    array.type = field.type;
    array.width = column.width;
  }
  return arrays;
}
}
