// SPDX-License-Identifier: BSD-3-Clause
#include "Core/System/ControlGroups.h"

#include "Core/Sizes.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"

#include <algorithm>
#include <fstream>
#include <vector>

namespace fieldreaders
{
namespace
{
/// The number after `key` in a kernel table, or else word number `index`. "max" and -1 are none.
std::optional<std::uint64_t> Figure(
  const std::string& table, const std::string& key = "", int index = 0)
{
  std::ifstream words(table);
  for (std::string word; words >> word;)
  {
    if (key.empty() ? index-- == 0 : word == key && words >> word)
    {
      const std::int64_t number = ParseInteger(word).value_or(-1);
      return number >= 0 ? std::optional<std::uint64_t>(number) : std::nullopt;
    }
  }
  return std::nullopt;
}

/// The folders of this process's groups and of all above them, since each may have a cap.
std::vector<std::string> GroupFolders(const std::string& root, std::string_view controller)
{
  std::vector<std::string> folders;
  std::ifstream groups(root + "/proc/self/cgroup");
  for (std::string line; std::getline(groups, line);)
  {
    const std::size_t first = line.find(':') + 1;
    const std::size_t second = line.find(":/", first);
    const std::string controllers = line.substr(first, second - first);
    const std::vector<std::string_view> names = Split(controllers, ",");
    if (second == std::string::npos ||
      (!names.empty() && std::count(names.begin(), names.end(), controller) == 0))
    {
      continue;
    }
    for (std::string group = line.substr(second + 1) + "/"; !group.empty();
         group.erase(group.rfind('/') + 1))
    {
      folders.emplace_back(root).append("/sys/fs/cgroup/").append(controllers).append(group);
      group.pop_back();
    }
  }
  return folders;
}
}

std::uint64_t MemoryLeftOnLinux(const std::string& root)
{
  const std::string table = root + "/proc/meminfo";
  std::uint64_t room = SaturatingProduct(1024,
    SaturatingSum(
      Figure(table, "MemAvailable:").value_or(Unbounded), Figure(table, "SwapFree:").value_or(0)));
  for (const std::string& folder : GroupFolders(root, "memory"))
  {
    for (const auto& [capFile, usedKey] :
      { std::pair("memory.max", "anon"), std::pair("memory.limit_in_bytes", "total_rss") })
    {
      if (const std::optional<std::uint64_t> cap = Figure(folder + capFile))
      {
        room = std::min(
          room, *cap - std::min(*cap, Figure(folder + "memory.stat", usedKey).value_or(0)));
      }
    }
  }
  return room;
}

std::optional<int> CoresInQuota(const std::string& root)
{
  constexpr std::uint64_t most = 1U << 20U;
  std::uint64_t cores = most;
  for (const std::string& folder : GroupFolders(root, "cpu"))
  {
    for (const auto& [quota, period] :
      { std::pair(Figure(folder + "cpu.max"), Figure(folder + "cpu.max", "", 1)),
        std::pair(Figure(folder + "cpu.cfs_quota_us"), Figure(folder + "cpu.cfs_period_us")) })
    {
      if (quota.value_or(0) > 0 && period.value_or(0) > 0)
      {
        cores = std::min(cores, (*quota - 1) / *period + 1);
      }
    }
  }
  return cores < most ? std::optional(static_cast<int>(cores)) : std::nullopt;
}
}
