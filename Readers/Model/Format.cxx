// SPDX-License-Identifier: BSD-3-Clause
#include "Model/Format.h"

namespace fieldreaders
{
std::vector<FileSet> Format::Gather(const std::vector<std::string>& paths) const
{
  std::vector<FileSet> sets;
  sets.reserve(paths.size());
  for (const std::string& path : paths) sets.push_back({ { path }, std::nullopt });
  return sets;
}

std::vector<Block> Format::Combine(std::vector<Block> blocks, const FileSet& /*files*/) const
{
  return blocks;
}
}
