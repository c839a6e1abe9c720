// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/Times.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace fieldreaders
{
namespace
{
/// A frame without a time stays behind the one before it.
void SortByTime(const std::vector<StatedTime>& frames, std::vector<std::size_t>& order)
{
  std::vector<double> keys;
  keys.reserve(frames.size());
  for (const StatedTime& frame : frames)
  {
    keys.push_back(
      frame.time.value_or(keys.empty() ? -std::numeric_limits<double>::infinity() : keys.back()));
  }
  std::stable_sort(
    order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return keys[a] < keys[b]; });
}

/// Fills the times between and beyond the known ones, at an even pace.
void Interpolate(std::vector<double>& times, const std::vector<std::size_t>& known)
{
  const auto paceBetween = [&](std::size_t a, std::size_t b)
  { return (times[b] - times[a]) / static_cast<double>(b - a); };
  const double lonePace = times[known.front()] != 0 ? std::abs(times[known.front()]) : 1;
  const double meanPace = known.size() > 1 ? paceBetween(known.front(), known.back()) : lonePace;
  for (std::size_t i = 0; i < times.size(); ++i)
  {
    const auto after = std::upper_bound(known.begin(), known.end(), i);
    const std::size_t from = after == known.begin() ? *after : *std::prev(after);
    const double pace =
      after == known.begin() || after == known.end() ? meanPace : paceBetween(from, *after);
    if (from != i)
    {
      times[i] = times[from] + pace * (static_cast<double>(i) - static_cast<double>(from));
    }
  }
}

std::optional<std::vector<double>> OwnTimes(
  const std::vector<StatedTime>& frames, const std::vector<std::size_t>& order)
{
  std::vector<double> times(order.size());
  std::vector<std::size_t> known;
  for (std::size_t i = 0; i < order.size(); ++i)
  {
    const StatedTime& frame = frames[order[i]];
    if (!frame.time && frame.isReadable)
    {
      return std::nullopt;
    }
    times[i] = frame.time.value_or(0);
    if (frame.time)
    {
      known.push_back(i);
    }
  }
  if (known.empty())
  {
    return std::nullopt;
  }
  Interpolate(times, known);
  // mumax3's usual script saves the start, and then starts AutoSave, which saves it again.
  if (times.size() > 2 && times[0] == times[1] && known.size() > 2 && known[1] == 1)
  {
    times[1] += (times[2] - times[1]) / 1000;
  }
  const bool rise = std::adjacent_find(times.begin(), times.end(),
                      [](double a, double b) { return !(a < b); }) == times.end();
  return rise && std::isfinite(times.back() - times.front()) ? std::optional(times) : std::nullopt;
}
}

StepTimes AssignTimes(const std::vector<StatedTime>& frames, bool maySort)
{
  std::vector<std::size_t> given(frames.size());
  std::iota(given.begin(), given.end(), 0);
  std::vector<std::size_t> order = given;
  if (maySort)
  {
    SortByTime(frames, order);
  }
  if (const std::optional<std::vector<double>> times = OwnTimes(frames, order))
  {
    return { order, *times };
  }
  return { given,
    frames.size() > 1 ? std::vector<double>(given.begin(), given.end()) : std::vector<double>(),
    frames.size() > 1 };
}

std::size_t StepAt(const std::vector<double>& times, double time)
{
  const std::size_t after = std::upper_bound(times.begin(), times.end(), time) - times.begin();
  if (after == 0 || after == times.size())
  {
    return after == 0 ? 0 : after - 1;
  }
  // Solvers save up to one of their steps late, so runs side by side differ a little in their
  // times.
  return times[after] - time < 0.1 * (times[after] - times[after - 1]) ? after : after - 1;
}
}
