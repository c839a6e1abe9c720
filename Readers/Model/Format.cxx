// SPDX-License-Identifier: BSD-3-Clause
#include "Model/Format.h"

#include "Core/IO/Open.h"
#include "Core/Text/Strings.h"
#include "Core/Text/TextDecoding.h"

#include <algorithm>

namespace fieldreaders
{
bool Format::RecognizesFile(const std::string& path) const
{
  constexpr std::size_t startBytes = 65536;
  const std::string start = Open(MakeSource(path))->ReadString(0, startBytes);
  const std::string text =
    WithPlainBlanks(std::string_view(start).substr(ByteOrderMarkLength(start)));
  const std::vector<std::string_view> lines = Split(text, "\r\n");
  const auto saysNothing = [](std::string_view line)
  { return Trim(line).empty() || Trim(line).front() == '#'; };
  return std::all_of(lines.begin(), lines.end(), saysNothing) || this->Recognizes(text);
}

std::vector<FileSet> Format::GroupFiles(const std::vector<std::string>& paths) const
{
  std::vector<FileSet> sets;
  sets.reserve(paths.size());
  for (const std::string& path : paths)
  {
    sets.push_back({ { path }, std::nullopt });
  }
  return sets;
}

std::vector<Block> Format::Combine(std::vector<Block> blocks, const FileSet& /*files*/) const
{
  return blocks;
}
}
