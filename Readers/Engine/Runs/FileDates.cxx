// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/FileDates.h"

#include "Core/IO/Paths.h"

#include <algorithm>
#include <chrono>
#include <numeric>

namespace fieldreaders
{
bool IsLaterByASecond(const std::string& path, const std::string& other)
{
  std::error_code failure;
  std::error_code otherFailure;
  const auto time = std::filesystem::last_write_time(NativePath(path), failure);
  const auto otherTime = std::filesystem::last_write_time(NativePath(other), otherFailure);
  return !failure && !otherFailure && time > otherTime + std::chrono::seconds(1);
}

std::vector<std::size_t> LatestRunAmong(
  const std::vector<std::uint64_t>& dates, const std::function<std::string(std::size_t)>& pathAt)
{
  std::vector<std::size_t> written(dates.size());
  std::iota(written.begin(), written.end(), 0);
  std::stable_sort(written.begin(), written.end(),
    [&](std::size_t a, std::size_t b) { return dates[a] < dates[b]; });
  std::size_t starts = 0;
  std::size_t latest = 0;
  for (std::size_t i = 1; i < written.size(); ++i)
  {
    if (written[i] < written[i - 1])
    {
      ++starts;
      latest = i;
    }
  }
  if (starts == 0 || starts > 2 + dates.size() / 8 ||
    !IsLaterByASecond(pathAt(written[latest]), pathAt(written[latest - 1])))
  {
    return {};
  }
  return { written.begin() + static_cast<std::ptrdiff_t>(latest), written.end() };
}
}
