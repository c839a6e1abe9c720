// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_Paths_h
#define FieldReaders_Core_Paths_h

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fieldreaders
{
/// With its closing slash, or empty.
std::string FolderOf(std::string_view path);
std::string BaseNameOf(std::string_view path);
/// In lower case, without the dot, and looking under ".gz".
std::string ExtensionOf(std::string_view path);
/// The same text for every way to name one file.
std::string CanonicalPath(const std::string& path);

/// The names in a folder, in no order; none if it cannot be listed.
std::vector<std::string> ListFolder(const std::string& folder);

/// Where `name`, as written in the file `referrer`, points. Backslashes count as slashes.
std::string PathFrom(const std::string& referrer, std::string_view name);

enum class LetterCase
{
  Exact,
  Any
};

/// Finds a file that `referrer` names: as written, else by its base name beside `referrer`, which
/// serves paths from another machine.
std::optional<std::string> FindNamedFile(
  const std::string& referrer, std::string_view name, LetterCase letterCase = LetterCase::Exact);
}

#endif
