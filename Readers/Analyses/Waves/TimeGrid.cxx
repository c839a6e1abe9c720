// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Waves/TimeGrid.h"

#include "Core/Text/Numbers.h"

#include <algorithm>
#include <cmath>

namespace fieldreaders
{
namespace
{
constexpr std::size_t FewestFrames = 4;
/// In steps. mumax3 saves at the first step of its solver after each period.
constexpr double UsualLateness = 0.1;
/// In steps. Interpolation cannot bridge more.
constexpr double LongestGap = 4.5;

struct TimedFrame
{
  std::size_t number = 0;
  double time = 0;
};

using TimedFrames = std::vector<TimedFrame>;

TimedFrames FramesAskedFor(
  const std::vector<double>& times, const Options& options, const std::string& noun)
{
  const std::vector<double>& ends = options.Numbers("Frames");
  const auto count = static_cast<double>(times.size());
  const double first = ends[0] < 0 ? ends[0] + count : ends[0];
  const double last = ends[1] < 0 ? ends[1] + count : ends[1];
  if (first < 0 || last < first || last >= count)
  {
    throw UsageError(Message("expected a first and a last ", noun, " from 0 to ", times.size() - 1,
      " for Frames, found ", ends[0], " and ", ends[1], "; 0 and -1 take all"));
  }
  TimedFrames frames;
  for (auto frame = static_cast<std::size_t>(first); static_cast<double>(frame) <= last; ++frame)
  {
    if (!std::isfinite(times[frame]))
    {
      throw UsageError(Message("expected a time in ", noun, ' ', frame, ", found ", times[frame],
        "; set Frames to leave it out"));
    }
    frames.push_back({ frame, times[frame] });
  }
  return frames;
}

/// The gap that is longer than this share of those in which time passes; 0 if there is none.
double QuantileOfGaps(const TimedFrames& frames, double share)
{
  std::vector<double> gaps;
  for (std::size_t i = 1; i < frames.size(); ++i)
  {
    if (frames[i].time > frames[i - 1].time)
    {
      gaps.push_back(frames[i].time - frames[i - 1].time);
    }
  }
  if (gaps.empty())
  {
    return 0;
  }
  const auto found =
    gaps.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(gaps.size() - 1));
  std::nth_element(gaps.begin(), found, gaps.end());
  return *found;
}

/// A reader puts a repeated time a hair later. The last frame is the one from which the run went
/// on.
TimedFrames WithoutRepeats(const TimedFrames& frames)
{
  const double hair = QuantileOfGaps(frames, 0.9) / 400;
  TimedFrames kept{ frames.front() };
  for (std::size_t i = 1; i < frames.size(); ++i)
  {
    if (std::abs(frames[i].time - frames[i - 1].time) <= hair)
    {
      kept.back().number = frames[i].number;
    }
    else
    {
      kept.push_back(frames[i]);
    }
  }
  return kept;
}

/// The most frames in a row between which time neither pauses nor goes back.
TimedFrames LongestStretch(const TimedFrames& frames)
{
  const double longestGap = LongestGap * QuantileOfGaps(frames, 0.5);
  const auto areApart = [&](const TimedFrame& a, const TimedFrame& b)
  { return b.time <= a.time || b.time - a.time > longestGap; };
  TimedFrames longest;
  for (auto begin = frames.begin(); begin != frames.end();)
  {
    const auto last = std::adjacent_find(begin, frames.end(), areApart);
    const auto end = last == frames.end() ? last : last + 1;
    if (static_cast<std::size_t>(end - begin) >= longest.size())
    {
      longest.assign(begin, end);
    }
    begin = end;
  }
  return longest;
}

/// With a few frames missing, the others keep their places. Otherwise the step is the mean gap.
std::size_t CountOfEvenTimes(const TimedFrames& frames)
{
  const double usualGap = QuantileOfGaps(frames, 0.5);
  std::size_t count = 1;
  for (std::size_t i = 1; i < frames.size(); ++i)
  {
    count += std::lround((frames[i].time - frames[i - 1].time) / usualGap);
  }
  const std::size_t mostMissing = frames.size() / 10 + 1;
  return count >= FewestFrames && count <= frames.size() + mostMissing ? count : frames.size();
}

/// Whether `time` is `even` but for rounding. OOMMF's headers have six digits.
bool IsOnTime(double time, double even, double step)
{
  const double error = std::abs(time - even);
  return error <= 1e-5 * step ||
    (error <= std::min(1e-5 * std::abs(time), step / 2) && ParseNumber(Rounded(time, 6)) == time);
}

void RequireEnough(std::size_t count, const std::string& noun, const std::string& where)
{
  if (count < FewestFrames)
  {
    throw UsageError(Message("expected at least ", FewestFrames, ' ', noun, "s", where, ", found ",
      count, "; a spectrum needs many, saved at a fixed period"));
  }
}
}

TimeGrid::TimeGrid(const std::vector<double>& times, const Options& options,
  const std::string& noun, Warnings& warnings)
{
  RequireEnough(times.size(), noun, "");
  const TimedFrames asked = FramesAskedFor(times, options, noun);
  RequireEnough(asked.size(), noun, " within Frames");
  const TimedFrames distinct = WithoutRepeats(asked);
  const TimedFrames used = LongestStretch(distinct);
  RequireEnough(used.size(), noun, " at times that rise steadily");
  if (used.size() < distinct.size())
  {
    warnings.Add("",
      Message("the times jump, so only the ", noun, "s from ", used.front().number, " to ",
        used.back().number, " are used, which are the longest stretch; Frames chooses another"));
  }

  const double start = used.front().time;
  count = CountOfEvenTimes(used);
  step = (used.back().time - start) / static_cast<double>(count - 1);
  bool areOnTime = count == used.size();
  double farthest = 0;
  for (const TimedFrame& frame : used)
  {
    const auto place = static_cast<double>(frames.size());
    frames.push_back(frame.number);
    unevenTimes.push_back((frame.time - start) / step);
    areOnTime = areOnTime && IsOnTime(frame.time, start + place * step, step);
    farthest = std::max(farthest, std::abs(unevenTimes.back() - place));
  }
  if (areOnTime)
  {
    unevenTimes.clear();
  }
  else if (farthest > UsualLateness)
  {
    const auto [shortest, longest] = std::pair(QuantileOfGaps(used, 0), QuantileOfGaps(used, 1));
    warnings.Add("",
      Message("the times are uneven, with gaps from ", Rounded(shortest, 3), " to ",
        Rounded(longest, 3), ", so the ", used.size(), ' ', noun, "s are resampled to ", count,
        " even times; the highest frequencies are less exact"));
  }
}

Option TimeGrid::FramesOption()
{
  return Option::Integers("Frames", { 0, -1 }, std::numeric_limits<int>::min(),
    "The first and the last frame to use, counted from 0. -1 is the last of the run.");
}
}
