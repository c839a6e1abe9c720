// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_IO_Paths_h
#define FieldReaders_Core_IO_Paths_h

#include "Core/System/System.h"

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// A path is a string of UTF-8 on Windows, and of the file system's own bytes elsewhere.
namespace fieldreaders
{
std::filesystem::path NativePath(std::string_view path);
std::string PathText(const std::filesystem::path& path);

/// A leading "~/" stands for the user's folder, as in a shell.
std::string ExpandHome(std::string path);
/// It names the same file after the process has changed its working directory.
std::string AbsolutePath(const std::string& path);

/// With its closing separator, or empty.
std::string FolderOf(std::string_view path);
std::string BaseNameOf(std::string_view path);
/// In lower case, without the dot, and looking under ".gz".
std::string ExtensionOf(std::string_view path);

/// Whether it is named like one of ParaView's lists of files.
bool IsSeriesFile(const std::string& path);
/// The same text for every way to name one file.
std::string CanonicalPath(const std::string& path);

/// Where `name`, as written in the file `referrer`, points. Backslashes count as slashes.
std::string PathFrom(const std::string& referrer, std::string_view name);

/// Finds a file that `referrer` names: as written, else by its base name beside `referrer`, which
/// serves paths from another machine. Failing both, it tries them with ".gz" added.
std::optional<std::string> FindNamedFile(const std::string& referrer, std::string_view name);

/// Like FindNamedFile, but it then ignores letter case. It lists each folder once.
class CaselessFinder
{
public:
  std::optional<std::string> Find(const std::string& referrer, std::string_view name);

private:
  std::optional<std::string> Match(const std::string& path);

  /// For each folder, its names by their lower case.
  std::map<std::string, std::map<std::string, std::string>> Folders;
};
}

#endif
