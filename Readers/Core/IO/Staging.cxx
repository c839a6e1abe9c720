// SPDX-License-Identifier: BSD-3-Clause
#include "Core/IO/Staging.h"

#include "Core/IO/Output.h"
#include "Core/IO/Paths.h"

#include <algorithm>
#include <random>

namespace fieldreaders
{
namespace fs = std::filesystem;

Staging::Staging(const std::string& output, bool overwrites)
  : Destination(NativePath(output).parent_path())
  , Overwrites(overwrites)
  , Folder(this->Destination / Message(".fieldreaders-", std::random_device()()))
{
  std::error_code failure;
  if (!fs::create_directory(this->Folder, failure))
  {
    throw CannotWrite(output, failure.message());
  }
}

Staging::~Staging()
{
  std::error_code ignored;
  fs::remove_all(this->Folder, ignored);
}

fs::path Staging::Target(const fs::path& name) const
{
  fs::path path = this->Destination / name;
  std::error_code ignored;
  const fs::file_status status = fs::status(path, ignored);
  if (fs::exists(status) && !fs::is_regular_file(status))
  {
    throw CannotWrite(
      PathText(path), fs::is_directory(status) ? "it is a folder" : "it is no regular file");
  }
  if (!this->Overwrites && fs::exists(fs::symlink_status(path, ignored)))
  {
    throw Error(PathText(path), "exists already; --force overwrites it", ErrorKind::Unavailable);
  }
  if (fs::exists(status) && (status.permissions() & fs::perms::owner_write) == fs::perms::none)
  {
    throw CannotWrite(PathText(path), "it is read-only");
  }
  return fs::exists(status) && fs::is_symlink(path, ignored) ? fs::canonical(path) : path;
}

fs::path Staging::PlaceFor(const std::string& name) const
{
  this->Target(NativePath(name));
  fs::path place = this->Folder / NativePath(name);
  fs::create_directories(place.parent_path());
  return place;
}

void Staging::Commit() const
{
  std::vector<std::pair<fs::path, fs::path>> moves;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(this->Folder))
  {
    if (entry.is_regular_file())
    {
      moves.emplace_back(entry.path(), this->Target(entry.path().lexically_relative(this->Folder)));
    }
  }
  std::partition(moves.begin(), moves.end(),
    [&](const auto& move) { return move.first.parent_path() != this->Folder; });
  for (const auto& [from, to] : moves)
  {
    std::error_code failure;
    fs::create_directories(to.parent_path(), failure);
    if (const fs::file_status old = fs::status(to, failure); fs::exists(old))
    {
      fs::permissions(from, old.permissions(), failure);
    }
    fs::rename(from, to, failure);
    if (failure)
    {
      throw CannotWrite(PathText(to), failure.message());
    }
  }
}
}
