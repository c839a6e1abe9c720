// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/SeriesFile.h"

#include "Core/IO/Open.h"
#include "Core/IO/Paths.h"
#include "Core/Limits.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"

#include <cmath>
#include <nlohmann/json.hpp>

namespace fieldreaders
{
namespace
{
/// Where the string or comment that starts at `at` ends, or `at` if none does.
std::size_t EndOfOpaque(std::string_view text, std::size_t at)
{
  if (text[at] == '"')
  {
    for (++at; at < text.size() && text[at] != '"'; ++at)
    {
      at += text[at] == '\\' ? 1 : 0;
    }
    return std::min(at + 1, text.size());
  }
  if (text.substr(at, 2) == "/*")
  {
    return std::min(text.find("*/", at + 2), text.size() - 2) + 2;
  }
  return text.substr(at, 2) == "//" ? std::min(text.find('\n', at), text.size()) : at;
}

/// Mends what other readers of these files let pass: a comma before a closing bracket, numbers such
/// as 00.5 and 1., and text after the end. Lines stay where they are.
std::string StrictJson(std::string_view text)
{
  std::string strict;
  std::size_t comma = std::string::npos;
  int depth = 0;
  for (std::size_t at = 0; at < text.size();)
  {
    const char first = text[at];
    const bool isNumber = IsDigit(first) || first == '-' || first == '+' || first == '.';
    const std::size_t end = isNumber
      ? std::min(text.find_first_not_of("0123456789+-.eE", at), text.size())
      : std::max(EndOfOpaque(text, at), at + 1);
    const std::string_view token = text.substr(at, end - at);
    const std::optional<double> number = isNumber ? ParseNumber(token) : std::nullopt;
    const std::size_t blank = NoBreakSpaceLength(text.substr(at));
    strict +=
      number && std::isfinite(*number) ? Message(*number) : std::string(blank > 0 ? " " : token);
    at = blank > 0 ? at + blank : end;
    depth += first == '{' || first == '[' ? 1 : 0;
    if (first == '}' || first == ']')
    {
      if (comma != std::string::npos)
      {
        strict[comma] = ' ';
      }
      if (--depth <= 0)
      {
        break;
      }
    }
    if (!IsBlank(first) && first != '/' && blank == 0)
    {
      comma = first == ',' ? strict.size() - 1 : std::string::npos;
    }
  }
  return strict;
}

nlohmann::json Parse(Input& input)
{
  std::string text = input.ReadString(0, std::min(input.MaxSize(), limits::HeaderBytes) + 1);
  if (text.size() > limits::HeaderBytes)
  {
    throw Error(
      input.Path(), Message("the list is too long: the limit is ", limits::HeaderBytes, " bytes"));
  }
  text = StrictJson(text);
  try
  {
    return nlohmann::json::parse(text, nullptr, true, true);
  }
  catch (const nlohmann::json::parse_error& error)
  {
    const std::string_view before = std::string_view(text).substr(0, error.byte);
    throw Error(input.Path(), Message("line ", 1 + std::count(before.begin(), before.end(), '\n')),
      "expected the JSON of a .series file, found text that is not JSON or is cut short");
  }
  catch (const nlohmann::json::exception&)
  {
    throw Error(
      input.Path(), "expected the JSON of a .series file, found a number that is out of range");
  }
}
}

bool IsListOfFiles(const std::string& path, const RunConventions& conventions)
{
  const std::string extension = ExtensionOf(path);
  return extension == "series" || (!extension.empty() && extension == conventions.listExtension);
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
    const auto member = entry.find("name");
    const nlohmann::json& name = member == entry.end() ? entry : *member;
    const auto time = entry.find("time");
    if (!name.is_string() || (time != entry.end() && !time->is_number()))
    {
      throw Error(path, Message("entry ", sets.size() + 1),
        "expected a \"name\" that is text and a \"time\" that is a number");
    }
    const auto& written = name.get_ref<const std::string&>();
    std::optional<double> stated =
      time != entry.end() ? std::optional(time->get<double>()) : std::nullopt;
    sets.push_back({ { FindNamedFile(path, written).value_or(PathFrom(path, written)) }, stated });
  }
  return sets;
}

std::vector<FileSet> GatherSets(const Format& format, const std::vector<std::string>& paths)
{
  if (std::none_of(paths.begin(), paths.end(), IsSeriesFile))
  {
    return format.Gather(paths);
  }
  std::vector<FileSet> sets;
  for (const std::string& path : paths)
  {
    const std::vector<FileSet> entries =
      IsSeriesFile(path) ? ReadSeriesFile(path) : format.Gather({ path });
    sets.insert(sets.end(), entries.begin(), entries.end());
  }
  return sets;
}
}
