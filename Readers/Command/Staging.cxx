// SPDX-License-Identifier: BSD-3-Clause
#include "Command/Staging.h"

#include "Core/Error.h"

#include <random>
#include <vector>

namespace fieldreaders::command
{
namespace fs = std::filesystem;

Staging::Staging(fs::path output, bool overwrites)
  : Output(std::move(output))
  , Overwrites(overwrites)
  , Folder(this->Output.parent_path() / Message(".fieldreaders-", std::random_device()()))
{
  this->RequireFree(this->Output);
  std::error_code failure;
  if (!fs::create_directory(this->Folder, failure))
  {
    throw Error(this->Output.string(), "cannot be written: " + failure.message());
  }
}

Staging::~Staging()
{
  std::error_code ignored;
  fs::remove_all(this->Folder, ignored);
}

void Staging::RequireFree(const fs::path& path) const
{
  if (fs::is_directory(path))
  {
    throw Error(path.string(), "cannot be written: it is a folder");
  }
  if (!this->Overwrites && fs::exists(fs::symlink_status(path)))
  {
    throw Error(path.string(), "exists already; --force overwrites it");
  }
}

void Staging::Commit() const
{
  std::vector<fs::path> files;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(this->Folder))
  {
    if (entry.is_regular_file() && entry.path() != this->MainFile())
    {
      files.push_back(entry.path().lexically_relative(this->Folder));
    }
  }
  files.push_back(this->Output.filename());
  const fs::path destination = fs::absolute(this->Output).parent_path();
  for (const fs::path& file : files)
  {
    this->RequireFree(destination / file);
  }
  for (const fs::path& file : files)
  {
    fs::create_directories((destination / file).parent_path());
    fs::rename(this->Folder / file, destination / file);
  }
}
}
