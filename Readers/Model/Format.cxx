// SPDX-License-Identifier: BSD-3-Clause
#include "Model/Format.h"

#include "Core/IO/Open.h"
#include "Core/Text/Strings.h"
#include "Core/Text/TextDecoding.h"
#include "Model/RunNames.h"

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

std::vector<FileSet> Format::Gather(const std::vector<std::string>& paths) const
{
  std::vector<FileSet> sets;
  sets.reserve(paths.size());
  for (const std::string& path : paths)
  {
    sets.push_back({ { path }, std::nullopt });
  }
  return sets;
}

std::vector<std::vector<std::string>> Format::GroupRuns(const std::vector<std::string>& paths) const
{
  return GroupByName(paths, SplitLastNumber);
}

std::vector<Block> Format::Combine(std::vector<Block> blocks, const FileSet& /*files*/) const
{
  return blocks;
}

Option options::WholeRun()
{
  return Option::Flag("WholeRun", false, "Find the rest of the run beside the given files.");
}

Option options::FollowRun()
{
  return Option::Flag("FollowRun", false,
    "The run is still being written: find all of it, and leave out last frames that are not "
    "whole.");
}

Option options::ValuesAt()
{
  return Option::Choice(
    "ValuesAt", { "Cells", "Points" }, "Points gives the values of cells at their centers.");
}

OptionTable options::WithRegion(OptionTable own)
{
  own.push_back(Option::Integers("Region", { 0, -1, 0, -1, 0, -1 }, std::numeric_limits<int>::min(),
    "The first and last sample along x, y and z, from 0. Negative ones count from the end."));
  own.push_back(
    Option::Integers("Stride", { 1, 1, 1 }, 1, "Take every n-th sample along x, y and z."));
  return own;
}
}
