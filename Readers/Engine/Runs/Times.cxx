// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/Times.h"

#include "Core/Text/Numbers.h"

#include <algorithm>
#include <array>
#include <charconv>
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

/// Spreads the repeats of a time over a thousandth of the gap after it, or else before it.
void SeparateRepeats(std::vector<double>& times)
{
  double gap = 0;
  for (std::size_t first = 0, end = 0; first < times.size(); first = end)
  {
    end = first + 1;
    while (end < times.size() && times[end] == times[first])
    {
      ++end;
    }
    gap = end < times.size() ? times[end] - times[first] : gap;
    const double hair = gap / 1000 / static_cast<double>(std::max<std::size_t>(end - first - 1, 1));
    for (std::size_t i = first + 1; i < end; ++i)
    {
      times[i] += hair * static_cast<double>(i - first);
    }
  }
}

bool HasRepeats(const std::vector<StatedTime>& frames, const std::vector<std::size_t>& order)
{
  return std::adjacent_find(order.begin(), order.end(),
           [&](std::size_t a, std::size_t b)
           { return frames[a].time && frames[a].time == frames[b].time; }) != order.end();
}

std::optional<std::size_t> FirstMisfit(const std::vector<StatedTime>& frames)
{
  std::optional<std::size_t> misfit;
  std::optional<double> latest;
  bool timesDiffer = false;
  for (std::size_t i = 0; i < frames.size(); ++i)
  {
    const std::optional<double>& time = frames[i].time;
    if (!misfit && (time ? time < latest : frames[i].isReadable))
    {
      misfit = i;
    }
    timesDiffer = timesDiffer || (time && latest && time != latest);
    latest = time ? time : latest;
  }
  return timesDiffer ? std::optional(misfit.value_or(0)) : std::nullopt;
}

/// The worth of the last digit of the shortest text that gives this number.
double LastDigitOf(double number, int fewestDigits)
{
  std::array<char, 32> text{};
  const char* const end = std::to_chars(
    text.data(), text.data() + text.size(), std::abs(number), std::chars_format::scientific)
                            .ptr;
  const std::string_view printed(text.data(), end - text.data());
  const std::size_t mark = printed.find('e');
  const auto digits = std::max<std::int64_t>(static_cast<std::int64_t>(mark) - 1, fewestDigits);
  const std::int64_t exponent = ParseInteger(printed.substr(mark + 1)).value_or(0);
  return std::pow(10.0, static_cast<double>(exponent - digits + 1));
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
  SeparateRepeats(times);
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
    // Nothing tells the order of equal times but the order in which they were given.
    order = HasRepeats(frames, order) ? given : order;
  }
  if (const std::optional<std::vector<double>> times = OwnTimes(frames, order))
  {
    return { order, *times };
  }
  return { given,
    frames.size() > 1 ? std::vector<double>(given.begin(), given.end()) : std::vector<double>(),
    frames.size() > 1, FirstMisfit(frames) };
}

bool IsSameTime(double a, double b, int fewestDigits)
{
  if (a == b || a == 0 || b == 0 || !std::isfinite(a - b))
  {
    return a == b;
  }
  // Some writers also round to a float first.
  const double floatRounding = std::abs(a) * std::numeric_limits<float>::epsilon();
  return std::abs(a - b) <=
    std::max(LastDigitOf(a, fewestDigits), LastDigitOf(b, fewestDigits)) / 2 + floatRounding;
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
