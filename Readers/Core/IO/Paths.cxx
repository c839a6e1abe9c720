// SPDX-License-Identifier: BSD-3-Clause
#include "Core/IO/Paths.h"

#include "Core/Text/Strings.h"

#include <algorithm>
#include <cstdlib>

namespace fieldreaders
{
namespace fs = std::filesystem;

namespace
{
template <class Locate>
std::optional<std::string> FirstCandidate(
  const std::string& referrer, std::string_view name, Locate locate)
{
  const std::string written = PathFrom(referrer, name);
  const std::string beside = FolderOf(referrer) + BaseNameOf(written);
  for (const char* ending : { "", ".gz" })
  {
    std::optional<std::string> found = locate(written + ending);
    if (!found && beside != written)
    {
      found = locate(beside + ending);
    }
    if (found)
    {
      return found;
    }
  }
  return std::nullopt;
}

/// Names in a run are taken apart by the hundred thousand, which is too many for fs::path.
std::size_t StartOfBaseName(std::string_view path)
{
  return path.find_last_of(fs::path::preferred_separator == '/' ? "/" : "/\\:") + 1;
}
}

fs::path NativePath(std::string_view path)
{
  // Windows throws at bytes that are not UTF-8, as a header's may be.
  return fs::path::preferred_separator == '/' ? fs::path(path) : fs::u8path(Printable(path));
}

std::string PathText(const fs::path& path)
{
  return path.u8string();
}

std::string ExpandHome(std::string path)
{
  if (const char* home = std::getenv("HOME"); home != nullptr && StartsWith(path, "~/"))
  {
    path.replace(0, 1, home);
  }
  return path;
}

std::string AbsolutePath(const std::string& path)
{
  const fs::path given = NativePath(path);
  if (given.is_absolute())
  {
    return path;
  }
  std::error_code failure;
  const fs::path absolute = fs::absolute(given, failure);
  return failure ? path : PathText(absolute);
}

std::string FolderOf(std::string_view path)
{
  return std::string(path.substr(0, StartOfBaseName(path)));
}

std::string BaseNameOf(std::string_view path)
{
  return std::string(path.substr(StartOfBaseName(path)));
}

std::string ExtensionOf(std::string_view path)
{
  path.remove_prefix(StartOfBaseName(path));
  if (path.size() >= 3 && Lower(path.substr(path.size() - 3)) == ".gz")
  {
    path.remove_suffix(3);
  }
  const std::size_t dot = path.rfind('.');
  return dot == std::string::npos ? "" : Lower(path.substr(dot + 1));
}

std::string CanonicalPath(const std::string& path)
{
  std::error_code failure;
  const fs::path canonical = fs::canonical(LongPath(NativePath(path)), failure);
  return failure ? path : PathText(canonical);
}

std::string PathFrom(const std::string& referrer, std::string_view name)
{
  std::string path(name);
  std::replace(path.begin(), path.end(), '\\', '/');
  // On Windows this gives the name the encoding of the folder.
  const fs::path native = NativePath(path);
  return native.has_root_path() ? PathText(native) : FolderOf(referrer) + PathText(native);
}

std::optional<std::string> FindNamedFile(const std::string& referrer, std::string_view name)
{
  return FirstCandidate(referrer, name,
    [](const std::string& path) { return PathExists(path) ? std::optional(path) : std::nullopt; });
}

std::optional<std::string> CaselessFinder::Find(const std::string& referrer, std::string_view name)
{
  return FirstCandidate(referrer, name,
    [this](const std::string& path) { return PathExists(path) ? path : this->Match(path); });
}

std::optional<std::string> CaselessFinder::Match(const std::string& path)
{
  fs::path found;
  for (const fs::path& part : NativePath(path))
  {
    if (PathExists(PathText(found / part)))
    {
      found /= part;
      continue;
    }
    const auto [folder, isNew] = this->Folders.try_emplace(PathText(found));
    for (const std::string& name : isNew ? ListFolder(folder->first) : std::vector<std::string>())
    {
      std::string& first =
        folder->second.try_emplace(Lower(WithPlainBlanks(name)), name).first->second;
      first = std::min(first, name);
    }
    const auto match = folder->second.find(Lower(PathText(part)));
    if (match == folder->second.end())
    {
      return std::nullopt;
    }
    found /= NativePath(match->second);
  }
  return PathText(found);
}

bool IsSeriesFile(const std::string& path)
{
  return EndsWith(Lower(path), ".series");
}
}
