// SPDX-License-Identifier: BSD-3-Clause
#include "Core/IO/Staging.h"

#include "Core/IO/Output.h"
#include "Core/IO/Paths.h"
#include "Core/System/System.h"

#include <algorithm>
#include <random>

namespace fieldreaders
{
namespace fs = std::filesystem;

namespace
{
struct StagedFile
{
  fs::path place;
  fs::path target;
  /// Where the file that it replaces waits, until all have been moved.
  fs::path backup;
};

/// All that lies in and below `folder`, each folder after what it holds. MinGW's own iterators
/// list another folder if the path is long.
std::vector<fs::path> EntriesBelow(const fs::path& folder)
{
  std::vector<fs::path> entries;
  for (const std::string& name : ListFolder(PathText(folder)))
  {
    const fs::path entry = folder / NativePath(name);
    const std::vector<fs::path> inner = EntriesBelow(entry);
    entries.insert(entries.end(), inner.begin(), inner.end());
    entries.push_back(entry);
  }
  return entries;
}

std::error_code Rename(const fs::path& from, const fs::path& to)
{
  std::error_code failure;
  fs::rename(LongPath(from), LongPath(to), failure);
  return failure;
}

/// A failure shows when the folder is used.
void MakeFolders(const fs::path& folder)
{
  if (folder.has_relative_path() && !IsFolder(PathText(folder)))
  {
    MakeFolders(folder.parent_path());
    std::error_code ignored;
    fs::create_directory(LongPath(folder), ignored);
  }
}

/// Renaming would replace any file in a folder that the user may write to, so the system is asked.
/// The mode counts too, since the system lets root write anything.
bool IsWritable(const fs::path& file, const fs::file_status& status)
{
  return (status.permissions() & fs::perms::owner_write) != fs::perms::none &&
    std::fstream(LongPath(file), std::ios::in | std::ios::out | std::ios::binary).is_open();
}

void ThrowIfFailed(const std::error_code& failure, const fs::path& target)
{
  if (failure)
  {
    throw CannotWrite(PathText(target), failure.message());
  }
}

void MoveIntoPlace(const std::vector<StagedFile>& files)
{
  std::error_code failure;
  std::size_t moved = 0;
  for (; moved < files.size() && !failure; ++moved)
  {
    const StagedFile& file = files[moved];
    // Nothing can fail after the last file, which so replaces the old one in a single step.
    if (moved + 1 < files.size() && PathExists(PathText(file.target)))
    {
      failure = Rename(file.target, file.backup);
    }
    if (!failure)
    {
      failure = Rename(file.place, file.target);
    }
  }
  for (std::size_t i = 0; failure && i < moved; ++i)
  {
    if (i + 1 < moved)
    {
      RemovePath(PathText(files[i].target));
    }
    Rename(files[i].backup, files[i].target);
  }
  ThrowIfFailed(failure, moved > 0 ? files[moved - 1].target : fs::path());
}
}

Staging::Staging(const std::string& output, bool overwrites)
  : Destination(NativePath(output).parent_path())
  , Overwrites(overwrites)
  , Folder(this->HiddenIn(this->Destination, output))
{
}

Staging::~Staging()
{
  for (const auto& [parent, hidden] : this->HiddenFolders)
  {
    for (const fs::path& entry : EntriesBelow(hidden))
    {
      RemovePath(PathText(entry));
    }
    RemovePath(PathText(hidden));
  }
}

const fs::path& Staging::HiddenIn(const fs::path& folder, const std::string& output)
{
  if (this->HiddenFolders.count(folder) == 0)
  {
    const fs::path hidden = folder / Message(".fieldreaders-", std::random_device()());
    std::error_code failure;
    if (!fs::create_directory(LongPath(hidden), failure))
    {
      throw CannotWrite(output, failure.message());
    }
    this->HiddenFolders[folder] = hidden;
  }
  return this->HiddenFolders[folder];
}

fs::path Staging::Target(const fs::path& name) const
{
  fs::path path = this->Destination / name;
  std::error_code ignored;
  if (!PathExists(PathText(path)) && !fs::is_symlink(path, ignored))
  {
    return path;
  }
  const fs::file_status status = fs::status(path, ignored);
  // MinGW finds no status for a long path.
  if (fs::exists(status) && !fs::is_regular_file(status))
  {
    throw CannotWrite(
      PathText(path), fs::is_directory(status) ? "it is a folder" : "it is no regular file");
  }
  if (!this->Overwrites)
  {
    throw Error(PathText(path), "exists already; --force overwrites it", ErrorKind::Unavailable);
  }
  if (!IsWritable(path, status))
  {
    throw CannotWrite(
      PathText(path), PathExists(PathText(path)) ? "it is read-only" : "it is a link to nothing");
  }
  return fs::is_symlink(path, ignored) ? fs::canonical(path) : path;
}

fs::path Staging::PlaceFor(const std::string& name) const
{
  const fs::path relative = NativePath(name);
  this->Target(relative);
  if (relative.has_parent_path())
  {
    MakeFolders(this->Folder / relative.parent_path());
  }
  return LongPath(this->Folder / relative);
}

void Staging::Commit()
{
  std::vector<StagedFile> files;
  for (const fs::path& entry : EntriesBelow(this->Folder))
  {
    if (!IsFolder(PathText(entry)))
    {
      files.push_back({ entry, this->Target(entry.lexically_relative(this->Folder)), {} });
    }
  }
  std::partition(files.begin(), files.end(),
    [&](const StagedFile& file) { return file.place.parent_path() != this->Folder; });
  for (std::size_t i = 0; i < files.size(); ++i)
  {
    StagedFile& file = files[i];
    std::error_code failure;
    const fs::path folder = file.target.parent_path();
    if (folder != this->Destination)
    {
      // A link may lead to another file system, which renaming cannot reach.
      MakeFolders(folder);
      const fs::path beside = this->HiddenIn(folder, PathText(file.target)) / Message(".new-", i);
      failure = Rename(file.place, beside);
      if (failure == std::errc::cross_device_link)
      {
        fs::copy_file(file.place, beside, failure);
      }
      ThrowIfFailed(failure, file.target);
      file.place = beside;
    }
    file.backup = file.place.parent_path() / Message(".old-", i);
    if (const fs::file_status old = fs::status(file.target, failure); fs::exists(old))
    {
      fs::permissions(file.place, old.permissions(), failure);
    }
  }
  MoveIntoPlace(files);
}
}
