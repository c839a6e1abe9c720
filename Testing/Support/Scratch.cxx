// SPDX-License-Identifier: BSD-3-Clause
#include "Support/Scratch.h"

#include "Core/Error.h"
#include "Core/IO/Paths.h"

#include <cstdlib>
#include <fstream>
#include <iterator>
#include <random>

namespace fieldreaders::test
{
namespace fs = std::filesystem;

Scratch::Scratch()
{
  std::random_device random;
  do
  {
    this->Folder = PathText(fs::temp_directory_path() / Message("fieldreaders-", random()));
  } while (!fs::create_directory(NativePath(this->Folder)));
}

Scratch::~Scratch()
{
  if (std::getenv("FIELDREADERS_KEEP_SCRATCH") == nullptr)
  {
    std::error_code ignored;
    fs::remove_all(NativePath(this->Folder), ignored);
  }
}

std::string Scratch::Write(const std::string& name, std::string_view bytes) const
{
  const fs::path path = NativePath(this->Path(name));
  fs::create_directories(path.parent_path());
  std::ofstream file(path, std::ios::binary);
  if (!file.write(bytes.data(), static_cast<std::streamsize>(bytes.size())).flush())
  {
    throw std::runtime_error("cannot write " + this->Path(name));
  }
  return this->Path(name);
}

std::string Scratch::Contents(const std::string& name) const
{
  std::ifstream file(NativePath(this->Path(name)), std::ios::binary);
  return { std::istreambuf_iterator<char>(file), {} };
}
}
