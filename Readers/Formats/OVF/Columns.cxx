// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OVF/Columns.h"

#include "Core/IO/Paths.h"
#include "Core/Text/Strings.h"
#include "Formats/OVF/Labels.h"
#include "Model/Names.h"
#include "Model/VectorArrays.h"

#include <algorithm>
#include <set>

namespace fieldreaders::ovf
{
namespace
{
bool NamesMagnetization(const std::string& text)
{
  const std::string name = Lower(text.substr(text.rfind(':') + 1));
  return name == "m" || name == "m_full" || name == "spin" || name == "magnetization" ||
    name == "magnetisation" || name == "full_magnetization";
}

/// mumax3's Crop adds such as "_zrange0_" to the name, and its Region such as ".region1".
std::string WithoutCrop(const std::string& title)
{
  std::size_t end = title.find(".region");
  for (const char* range : { "_xrange", "_yrange", "_zrange" })
  {
    end = std::min(end, title.find(range));
  }
  return title.substr(0, end);
}

/// Fields and axes can be of one length too, so their names must keep them from being judged.
bool NamesOtherQuantity(const std::string& text)
{
  const std::string name = Lower(text);
  const std::string symbol = name.substr(0, name.find_first_of("_. "));
  const bool isField =
    Contains(name, "field") && name != "field" && (Contains(name, ":") || EndsWith(name, "field"));
  return symbol == "b" || symbol == "h" || symbol == "j" || symbol == "oxs" || isField ||
    name == "heff" || name == "fixedlayer" || StartsWith(name, "anis") || Contains(name, "torque");
}

Magnetization JudgeByNames(const Header& header, const Array& vectors)
{
  const std::string extension = ExtensionOf(header.Path());
  const std::string title = WithoutCrop(header.Text("title"));
  if (extension == "omf" || NamesMagnetization(title))
  {
    return Magnetization::Yes;
  }
  if (extension == "ohf" || extension == "obf" || extension == "oef" || vectors.unit == "T" ||
    NamesOtherQuantity(vectors.name))
  {
    return Magnetization::No;
  }
  if (NamesMagnetization(vectors.name) && !NamesOtherQuantity(title))
  {
    return Magnetization::Labelled;
  }
  // A title may be the name of a run, so against labels that say m it only casts doubt.
  return NamesOtherQuantity(title) && !NamesMagnetization(vectors.name) ? Magnetization::No
                                                                        : Magnetization::Possible;
}

/// mumax+ labels every vector m, and has the titles MAGNET:QUANTITY.
bool IsMislabelled(const Header& header)
{
  const std::string& title = header.Text("title");
  const auto fits = [](char letter) { return IsNameCharacter(letter) || letter == ':'; };
  return header.Text("valuelabels") == "m_x m_y m_z" && Contains(title, ":") &&
    !StartsWith(title, "Oxs_") && std::all_of(title.begin(), title.end(), fits) &&
    !NamesMagnetization(title);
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
  return Lookup<const char*>(ExtensionOf(header.Path()),
    { { "omf", "Magnetization" }, { "ohf", "H" }, { "obf", "B" }, { "oef", "Energy density" } })
    .value_or("Field");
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
  if (width == 3 && IsMislabelled(header))
  {
    return { { header.Text("title"), 0, width } };
  }
  if (static_cast<int>(labels.size()) == width && distinct.size() == labels.size() &&
    distinct.count("") == 0)
  {
    std::vector<Column> columns = GroupLabels(labels, VectorName);
    if (columns.front().name == LabelFor(header.Text("title")) && !header.Text("title").empty())
    {
      columns.front().name = header.Text("title");
    }
    return columns;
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

}

void AddArrays(const Header& header, const Storage& values, Centering centering,
  const Options& chosen, Block& block)
{
  const std::vector<std::string> units = header.Has("valueunits")
    ? WordsFor(header.Text("valueunits"), values.width)
    : std::vector{ header.Text("valueunit") };
  const double multiplier = header.Number("valuemultiplier").value_or(1);
  UniqueNames names;
  for (const Column& column : NameColumns(header, values.width))
  {
    Storage storage = values;
    storage.first += column.first;
    storage.width = column.width;
    storage.scale = multiplier;
    Array& array = block.arrays.emplace_back(ArrayOf(storage));
    array.name = names.Take(column.name.empty() ? DefaultName(header) : column.name);
    array.unit = UnitOf(units, column, values.width);
    array.centering = centering;
    array.type = multiplier == 1 ? values.type : ScalarType::Float64;
  }
  AddVectorArrays(block);

  const auto vectors = std::find_if(
    block.arrays.begin(), block.arrays.end(), [](const Array& array) { return array.width == 3; });
  if (vectors == block.arrays.end())
  {
    return;
  }
  if (values.width == 3 && !vectors->components.empty() &&
    IsDigit(vectors->components.front().back()))
  {
    vectors->name = names.Take(DefaultName(header)); // The labels only count the columns.
  }
  if (chosen.Is("IsMagnetization", "Yes"))
  {
    vectors->magnetization = Magnetization::Yes;
  }
  else if (chosen.Is("IsMagnetization", "Automatic") && values.width == 3)
  {
    vectors->magnetization = JudgeByNames(header, *vectors);
  }
}
}
