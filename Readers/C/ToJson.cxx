// SPDX-License-Identifier: BSD-3-Clause
#include "C/Json.h"

#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"

#include <utf8.h>

#include <cmath>
#include <utility>

namespace fieldreaders::cinterface
{
namespace
{
constexpr std::array<const char*, 9> ErrorNames{ "bad file", "cut short", "unavailable", "changed",
  "steps changed", "memory", "usage", "cancelled", "doubt" };
constexpr std::array<const char*, 6> OptionKindNames{ "flag", "choice", "integer", "number",
  "array", "text" };

std::string NumberAsText(double number)
{
  std::array<char, LongestNumber> text{};
  return { text.data(), FormatNumber(number, text.data()) };
}

/// JSON has no infinities, and no NaN.
Json NumberToJson(double number)
{
  return std::isfinite(number) ? Json(number) : Json(NumberAsText(number));
}

template <class Arrays>
Json ArraysToJson(const Arrays& arrays, const Host& host)
{
  Json list = Json::array();
  for (const DataArray& array : arrays)
  {
    list.push_back(ToJson(array, host));
  }
  return list;
}

/// A line for each entry, with tabs between its name, its unit, its width or 0 for text, and its
/// values. As JSON it would cost a host as much as reading a small frame.
std::string FieldDataAsLines(const std::vector<DataArray>& entries)
{
  std::string lines;
  for (const DataArray& entry : entries)
  {
    lines += Message(
      Printable(entry.name), '\t', Printable(entry.unit), '\t', entry.texts ? 0 : entry.width);
    for (std::int64_t i = 0; i < entry.count * entry.width; ++i)
    {
      lines += '\t';
      lines += entry.texts
        ? Printable(entry.TextAt(i))
        : NumberAsText(entry.At(i / entry.width, static_cast<int>(i % entry.width)));
    }
    lines += '\n';
  }
  return lines;
}

Json DataSetToJson(const DataSet& data, const Host& host, bool isBrief)
{
  Json json = NewObject(17);
  const auto add = [&](const char* name, Json value)
  {
    if (!isBrief || !value.empty())
    {
      json.emplace(name, std::move(value));
    }
  };
  add("kind", KindNames[static_cast<std::size_t>(data.kind)]);
  add("name", data.name);
  add("points", data.Count(Centering::Point));
  add("extent", std::array{ data.extent.begin, data.extent.end });
  add("origin", data.origin);
  add("spacing", data.spacing);
  add("axes", isBrief && !data.axes[0] ? Json() : ArraysToJson(data.axes, host));
  add("positions", ToJson(data.positions, host));
  add("shape", CellShapeNames[static_cast<std::size_t>(data.shape)]);
  Json cellLists = Json::array();
  for (const CellList& list : data.cellLists)
  {
    cellLists.push_back(
      { { "offsets", ToJson(list.offsets, host) }, { "corners", ToJson(list.corners, host) } });
  }
  add("cell_lists", std::move(cellLists));
  add("point_arrays", ArraysToJson(data.points.arrays, host));
  add("point_flags", ToJson(data.points.flags, host));
  add("cell_arrays", ArraysToJson(data.cells.arrays, host));
  add("cell_flags", ToJson(data.cells.flags, host));
  add("field_data",
    isBrief ? Json(FieldDataAsLines(data.fieldData)) : ArraysToJson(data.fieldData, host));
  add("caption", data.caption);
  if (data.paths)
  {
    add("paths", DataSetToJson(*data.paths, host, isBrief));
  }
  return json;
}
}

Json NewObject(std::size_t members)
{
  Json json = Json::object();
  json.get_ref<Json::object_t&>().reserve(members);
  return json;
}

Json ToJson(const DataArray& array, const Host& host)
{
  if (!array)
  {
    return {};
  }
  Json json = NewObject(9);
  json.emplace("name", array.name);
  json.emplace("unit", array.unit);
  json.emplace("type", NameOf(array.type));
  json.emplace("width", array.width);
  json.emplace("count", array.count);
  json.emplace("address", reinterpret_cast<std::uintptr_t>(host.HandOver(array)));
  json.emplace("use", UseNames[static_cast<std::size_t>(array.use)]);
  if (array.texts)
  {
    json["texts"] = *array.texts;
  }
  for (const Range& range : array.ranges)
  {
    json["ranges"].push_back({ NumberToJson(range.all[0]), NumberToJson(range.all[1]),
      NumberToJson(range.finite[0]), NumberToJson(range.finite[1]) });
  }
  return json;
}

Json ToJson(const std::vector<DataSet>& blocks, const Host& host, bool isBrief)
{
  Json list = Json::array();
  for (const DataSet& block : blocks)
  {
    list.push_back(DataSetToJson(block, host, isBrief));
  }
  return list;
}

Json ToJson(const Diagnostic& diagnostic)
{
  return { { "kind", ErrorNames[static_cast<std::size_t>(diagnostic.kind)] },
    { "file", PathToJson(diagnostic.file) }, { "place", diagnostic.place },
    { "text", diagnostic.text }, { "message", diagnostic.ToString() } };
}

Json ToJson(const OptionTable& options)
{
  Json list = Json::array();
  for (const Option& option : options)
  {
    list.push_back(
      { { "name", option.name }, { "kind", OptionKindNames[static_cast<std::size_t>(option.kind)] },
        { "defaults", option.defaults }, { "choices", option.choices }, { "least", option.least },
        { "most", option.most }, { "help", option.help } });
  }
  return list;
}

Json TimeToJson(const std::optional<double>& time)
{
  return time ? Json(*time) : Json();
}

Json PathToJson(const std::string& path)
{
  return utf8::is_valid(path.begin(), path.end())
    ? Json(path)
    : Json(std::vector<std::uint8_t>(path.begin(), path.end()));
}

Json PathsToJson(const std::vector<std::string>& paths)
{
  Json list = Json::array();
  for (const std::string& path : paths)
  {
    list.push_back(PathToJson(path));
  }
  return list;
}
}
