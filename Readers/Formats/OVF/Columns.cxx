// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OVF/Columns.h"

#include "Core/Paths.h"
#include "Core/Strings.h"
#include "Model/Names.h"

#include <algorithm>
#include <set>

namespace fieldreaders::ovf
{
namespace
{
std::string TakeBraced(std::string_view& rest)
{
  std::size_t end = 1;
  for (int depth = 1; end < rest.size(); ++end)
  {
    depth += static_cast<int>(rest[end] == '{') - static_cast<int>(rest[end] == '}');
    if (depth == 0)
    {
      break;
    }
  }
  std::string word(rest.substr(1, end - 1));
  rest.remove_prefix(std::min(end + 1, rest.size()));
  return word;
}

std::string TakeEscaped(std::string_view& rest)
{
  const bool isQuoted = rest.front() == '"';
  std::string word;
  std::size_t at = isQuoted ? 1 : 0;
  for (; at < rest.size() && (isQuoted ? rest[at] != '"' : !IsBlank(rest[at])); ++at)
  {
    at += rest[at] == '\\' && at + 1 < rest.size() ? 1 : 0;
    word += rest[at];
  }
  rest.remove_prefix(std::min(at + 1, rest.size()));
  return word;
}

/// A title that is a file's name would change from frame to frame, so only plain ones count.
std::string DefaultName(const Header& header)
{
  std::string title = header.Text("title");
  if (StartsWith(title, "Oxs_") && !EndsWith(title, ":"))
  {
    return title.substr(title.rfind(':') + 1);
  }
  if (!title.empty() && std::all_of(title.begin(), title.end(), IsNameCharacter))
  {
    return title;
  }
  static const std::map<std::string, std::string> byExtension{ { "omf", "Magnetization" },
    { "ohf", "H" }, { "obf", "B" }, { "oef", "Energy density" } };
  const auto found = byExtension.find(ExtensionOf(header.Path()));
  return found == byExtension.end() ? "Field" : found->second;
}

std::optional<std::string> VectorName(std::string_view x, std::string_view y, std::string_view z)
{
  std::optional<std::string_view> stem = StemBeforeAxis(x, y, z);
  if (!stem)
  {
    return std::nullopt;
  }
  if (EndsWith(*stem, "_") || EndsWith(*stem, ".") || EndsWith(*stem, " "))
  {
    stem->remove_suffix(1);
  }
  return std::string(*stem);
}

/// The words of a list. Several words for one value are one name.
std::vector<std::string> WordsFor(const std::string& list, int width)
{
  std::vector<std::string> words = SplitTclList(list);
  if (width == 1 && words.size() > 1)
  {
    for (std::size_t i = 1; i < words.size(); ++i)
    {
      words.front() += " " + words[i];
    }
    words.resize(1);
  }
  return words;
}

/// A column without a name takes the default one.
std::vector<Column> NameColumns(const Header& header, int width)
{
  const std::vector<std::string> labels = WordsFor(header.Text("valuelabels"), width);
  const std::set<std::string> distinct(labels.begin(), labels.end());
  if (static_cast<int>(labels.size()) == width && distinct.size() == labels.size() &&
    distinct.count("") == 0)
  {
    return GroupLabels(labels, VectorName);
  }
  if (width == 1 || width == 3)
  {
    return { { "", 0, width } };
  }
  const std::string stem = DefaultName(header);
  std::vector<Column> columns;
  columns.reserve(width);
  for (int i = 0; i < width; ++i)
  {
    columns.push_back({ Message(stem, '_', i), i, 1 });
  }
  return columns;
}

std::string UnitOf(const std::vector<std::string>& units, const Column& column, int width)
{
  if (units.size() != 1 && static_cast<int>(units.size()) != width)
  {
    return {};
  }
  const std::string& unit = units[units.size() == 1 ? 0 : column.first];
  return unit == "1" || unit == "None" || unit == "unspecified" ? std::string() : unit;
}

bool NamesMagnetization(const std::string& text)
{
  const std::string name = Lower(text.substr(text.rfind(':') + 1));
  return name == "m" || name == "m_full" || name == "spin" || name == "magnetization" ||
    name == "magnetisation";
}
}

std::vector<std::string> SplitTclList(std::string_view list)
{
  std::vector<std::string> words;
  for (list = Trim(list); !list.empty(); list = Trim(list))
  {
    words.push_back(list.front() == '{' ? TakeBraced(list) : TakeEscaped(list));
  }
  return words;
}

std::vector<Array> MakeArrays(const Header& header, const Storage& values, Centering centering)
{
  const std::vector<std::string> units = header.Has("valueunits")
    ? WordsFor(header.Text("valueunits"), values.width)
    : std::vector{ header.Text("valueunit") };
  const double multiplier = header.Number("valuemultiplier").value_or(1);
  const bool isMagnetizationFile =
    ExtensionOf(header.Path()) == "omf" || NamesMagnetization(header.Text("title"));
  UniqueNames names;
  std::vector<Array> arrays;
  for (const Column& column : NameColumns(header, values.width))
  {
    Storage storage = values;
    storage.first += column.first;
    storage.width = column.width;
    Array& array = arrays.emplace_back(ArrayOf(storage));
    array.name = names.Take(column.name.empty() ? DefaultName(header) : column.name);
    array.unit = UnitOf(units, column, values.width);
    array.centering = centering;
    array.scale = multiplier;
    array.type = multiplier == 1 ? values.type : ScalarType::Float64;
    array.isMagnetization = values.width == 3 && column.width == 3 && isMagnetizationFile;
  }
  return arrays;
}
}
