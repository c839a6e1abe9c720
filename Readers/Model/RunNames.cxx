// SPDX-License-Identifier: BSD-3-Clause
#include "Model/RunNames.h"

#include "Core/IO/Paths.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"

#include <algorithm>
#include <map>
#include <set>

namespace fieldreaders
{
RunName SplitLastNumber(const std::string& path)
{
  const std::size_t name = FolderOf(path).size();
  const std::size_t extension = Lower(path).rfind("." + ExtensionOf(path));
  const std::size_t last = path.find_last_of("0123456789", extension);
  if (last == std::string::npos || last < name)
  {
    return { path };
  }
  const std::size_t first = path.find_last_not_of("0123456789", last) + 1;
  return { path.substr(0, first) + '#' + path.substr(last + 1),
    { 0, ParseInteger(path.substr(first, last + 1 - first)).value_or(0) } };
}

std::vector<std::vector<std::string>> GroupByName(
  const std::vector<std::string>& paths, const std::function<RunName(const std::string&)>& split)
{
  std::map<std::string, std::size_t> runOfStem;
  std::vector<std::vector<std::pair<decltype(RunName::numbers), const std::string*>>> runs;
  for (const std::string& path : paths)
  {
    const RunName name = split(path);
    const std::size_t run = runOfStem.try_emplace(name.stem, runs.size()).first->second;
    runs.resize(runOfStem.size());
    runs[run].emplace_back(name.numbers, &path);
  }
  std::vector<std::vector<std::string>> groups;
  for (auto& run : runs)
  {
    std::sort(run.begin(), run.end());
    groups.emplace_back();
    for (const auto& frame : run)
    {
      groups.back().push_back(*frame.second);
    }
  }
  return groups;
}

std::vector<std::string> WithFilesBeside(
  const std::vector<std::string>& paths, const std::function<bool(const std::string&)>& suits)
{
  std::vector<std::string> all;
  std::set<std::string> given;
  std::set<std::string> folders;
  for (const std::string& path : paths)
  {
    folders.insert(FolderOf(path));
    if (given.insert(path).second)
    {
      all.push_back(path);
    }
  }
  for (const std::string& folder : folders)
  {
    for (const std::string& name : ListFolder(folder))
    {
      if (suits(name) && given.count(folder + name) == 0)
      {
        all.push_back(folder + name);
      }
    }
  }
  return all;
}
}
