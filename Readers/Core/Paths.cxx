// SPDX-License-Identifier: BSD-3-Clause
#include "Core/Paths.h"

#include "Core/Strings.h"
#include "Core/System.h"

#include <algorithm>
#include <filesystem>

namespace fieldreaders
{
namespace
{
std::optional<std::string> FindIgnoringCase(const std::string& path)
{
  std::string found = StartsWith(path, "/") ? "/" : "";
  for (const std::string_view part : Split(path, "/"))
  {
    std::string name(part);
    if (!PathExists(found + name))
    {
      std::vector<std::string> names = ListFolder(found);
      std::sort(names.begin(), names.end());
      const std::string wanted = Lower(part);
      const auto match = std::find_if(
        names.begin(), names.end(), [&](const auto& other) { return Lower(other) == wanted; });
      if (match == names.end())
      {
        return std::nullopt;
      }
      name = *match;
    }
    found += name + '/';
  }
  return found.substr(0, found.size() - 1);
}
}

std::string FolderOf(std::string_view path)
{
  return std::string(path.substr(0, path.rfind('/') + 1));
}

std::string BaseNameOf(std::string_view path)
{
  return std::string(path.substr(path.rfind('/') + 1));
}

std::string ExtensionOf(std::string_view path)
{
  std::string name = Lower(path.substr(path.rfind('/') + 1));
  if (EndsWith(name, ".gz"))
  {
    name.resize(name.size() - 3);
  }
  const std::size_t dot = name.rfind('.');
  return dot == std::string::npos ? "" : name.substr(dot + 1);
}

std::string CanonicalPath(const std::string& path)
{
  std::error_code failure;
  const std::filesystem::path canonical = std::filesystem::canonical(path, failure);
  return failure ? path : canonical.string();
}

std::vector<std::string> ListFolder(const std::string& folder)
{
  std::vector<std::string> names;
  std::error_code failure;
  for (std::filesystem::directory_iterator entry(folder.empty() ? "." : folder, failure), end;
       !failure && entry != end; entry.increment(failure))
  {
    names.push_back(BaseNameOf(entry->path().string()));
  }
  return names;
}

std::string PathFrom(const std::string& referrer, std::string_view name)
{
  std::string path(name);
  std::replace(path.begin(), path.end(), '\\', '/');
  return StartsWith(path, "/") ? path : FolderOf(referrer) + path;
}

std::optional<std::string> FindNamedFile(
  const std::string& referrer, std::string_view name, LetterCase letterCase)
{
  const std::string written = PathFrom(referrer, name);
  for (const std::string& path : { written, FolderOf(referrer) + BaseNameOf(written) })
  {
    if (PathExists(path))
    {
      return path;
    }
    if (auto found = letterCase == LetterCase::Any ? FindIgnoringCase(path) : std::nullopt)
    {
      return found;
    }
  }
  return std::nullopt;
}
}
