// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/SeriesFile.h"

#include "Core/IO/Open.h"
#include "Core/IO/Paths.h"
#include "Core/Limits.h"
#include "Core/Text/Strings.h"

#include <cmath>
#include <json/reader.h>

namespace fieldreaders
{
namespace
{
/// ParaView reads these files with JsonCpp too, so what it lets pass is read alike: comments, a
/// comma before a closing bracket, numbers such as 00.5 and 1., and text after the end.
Json::Value Parse(Input& input)
{
  std::string text = input.ReadString(0, std::min(input.MaxSize(), limits::HeaderBytes) + 1);
  if (text.size() > limits::HeaderBytes)
  {
    throw Error(
      input.Path(), Message("the list is too long: the limit is ", limits::HeaderBytes, " bytes"));
  }
  text = WithPlainBlanks(text);
  const std::unique_ptr<Json::CharReader> reader(Json::CharReaderBuilder().newCharReader());
  Json::Value series;
  std::string errors;
  try
  {
    if (reader->parse(text.data(), text.data() + text.size(), &series, &errors))
    {
      return series;
    }
  }
  catch (const Json::Exception&)
  {
    throw Error(input.Path(), "expected the JSON of a .series file, found endless brackets");
  }
  // They start with "* Line 1, Column 2".
  throw Error(input.Path(), Lower(errors.substr(2, errors.find(',') - 2)),
    Contains(errors, "is not a number")
      ? "expected the JSON of a .series file, found a number that is malformed or out of range"
      : "expected the JSON of a .series file, found text that is not JSON or is cut short");
}

/// Null if there is none.
const Json::Value& MemberOf(const Json::Value& value, const char* name)
{
  return value.isObject() ? value[name] : Json::Value::nullSingleton();
}
}

bool IsListOfFiles(const std::string& path, const RunConventions& conventions)
{
  const std::string extension = ExtensionOf(path);
  return extension == "series" || (!extension.empty() && extension == conventions.listExtension);
}

std::vector<FileSet> ReadSeriesFile(const std::string& path)
{
  const Json::Value series = Parse(*Open(MakeSource(path)));
  const Json::Value& files = MemberOf(series, "files");
  if (!files.isArray() || files.empty())
  {
    throw Error(path, "expected a list \"files\" with at least one entry, found none");
  }
  if (files.size() > limits::Steps)
  {
    throw Error(
      path, Message("too many steps: the limit is ", limits::Steps, ", found ", files.size()));
  }
  std::vector<FileSet> sets;
  for (const Json::Value& entry : files)
  {
    const Json::Value& name = entry.isObject() ? entry["name"] : entry;
    const Json::Value& time = MemberOf(entry, "time");
    const bool hasTime = time.isNumeric() && std::isfinite(time.asDouble());
    if (!name.isString() || (!hasTime && entry.isObject() && entry.isMember("time")))
    {
      throw Error(path, Message("entry ", sets.size() + 1),
        "expected a \"name\" that is text and a \"time\" that is a number and not out of range");
    }
    const std::string written = name.asString();
    sets.push_back({ { FindNamedFile(path, written).value_or(PathFrom(path, written)) },
      hasTime ? std::optional(time.asDouble()) : std::nullopt });
  }
  return sets;
}

std::vector<FileSet> GatherSets(const Format& format, const std::vector<std::string>& paths)
{
  if (std::none_of(paths.begin(), paths.end(), IsSeriesFile))
  {
    return format.GroupFiles(paths);
  }
  std::vector<FileSet> sets;
  for (const std::string& path : paths)
  {
    const std::vector<FileSet> entries =
      IsSeriesFile(path) ? ReadSeriesFile(path) : format.GroupFiles({ path });
    sets.insert(sets.end(), entries.begin(), entries.end());
  }
  return sets;
}
}
