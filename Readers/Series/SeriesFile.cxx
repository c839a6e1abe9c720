// SPDX-License-Identifier: BSD-3-Clause
#include "Series/SeriesFile.h"

#include "Core/Limits.h"
#include "Core/Paths.h"
#include "Core/Strings.h"

#include <nlohmann/json.hpp>

namespace fieldreaders
{
namespace
{
nlohmann::json Parse(Input& input)
{
  const std::string text = input.ReadString(0, std::min(input.MaxSize(), limits::HeaderBytes) + 1);
  if (text.size() > limits::HeaderBytes)
  {
    throw Error(
      input.Path(), Message("the list is too long: the limit is ", limits::HeaderBytes, " bytes"));
  }
  try
  {
    return nlohmann::json::parse(text, nullptr, true, true);
  }
  catch (const nlohmann::json::parse_error& error)
  {
    throw input.ErrorAtLine(std::min(error.byte, text.size()),
      "expected the JSON of a .series file, found text that is not JSON or is cut short");
  }
  catch (const nlohmann::json::exception&)
  {
    throw Error(
      input.Path(), "expected the JSON of a .series file, found a number that is out of range");
  }
}
}

bool IsSeriesFile(const std::string& path)
{
  return EndsWith(Lower(path), ".series");
}

std::vector<FileSet> ReadSeriesFile(const std::string& path)
{
  const nlohmann::json series = Parse(*Open(MakeSource(path)));
  const auto files = series.find("files");
  if (files == series.end() || !files->is_array() || files->empty())
  {
    throw Error(path, "expected a list \"files\" with at least one entry, found none");
  }
  if (files->size() > limits::Steps)
  {
    throw Error(
      path, Message("too many steps: the limit is ", limits::Steps, ", found ", files->size()));
  }
  std::vector<FileSet> sets;
  for (const nlohmann::json& entry : *files)
  {
    const auto name = entry.find("name");
    const auto time = entry.find("time");
    if (name == entry.end() || !name->is_string() || (time != entry.end() && !time->is_number()))
    {
      throw Error(path, Message("entry ", sets.size() + 1),
        "expected a \"name\" that is text and a \"time\" that is a number");
    }
    const auto& written = name->get_ref<const std::string&>();
    sets.push_back({ { FindNamedFile(path, written).value_or(PathFrom(path, written)) },
      time != entry.end() ? std::optional(time->get<double>()) : std::nullopt });
  }
  return sets;
}
}
