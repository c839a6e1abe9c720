// SPDX-License-Identifier: BSD-3-Clause
#include "Support/Scratch.h"

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <stdexcept>

namespace fieldreaders::test
{
Scratch::Scratch()
  : Folder(std::filesystem::temp_directory_path() / "fieldreaders-XXXXXX")
{
  if (mkdtemp(this->Folder.data()) == nullptr)
  {
    throw std::runtime_error("cannot make " + this->Folder);
  }
}

Scratch::~Scratch()
{
  if (std::getenv("FIELDREADERS_KEEP_SCRATCH") == nullptr)
  {
    std::error_code ignored;
    std::filesystem::remove_all(this->Folder, ignored);
  }
}

std::string Scratch::Write(const std::string& name, std::string_view bytes) const
{
  const std::filesystem::path path = this->Path(name);
  std::filesystem::create_directories(path.parent_path());
  std::ofstream file(path, std::ios::binary);
  if (!file.write(bytes.data(), static_cast<std::streamsize>(bytes.size())).flush())
  {
    throw std::runtime_error("cannot write " + path.string());
  }
  return path;
}
}
