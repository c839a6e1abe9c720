// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Runs_Times_h
#define FieldReaders_Engine_Runs_Times_h

#include <cstddef>
#include <optional>
#include <vector>

namespace fieldreaders
{
/// What a frame says about its time.
struct StatedTime
{
  std::optional<double> time;
  /// A frame that cannot be read may have a time that it cannot tell.
  bool isReadable = true;
};

struct StepTimes
{
  /// The frames, by their place in the given order, as they are played.
  std::vector<std::size_t> order;
  /// Strictly rising; empty for a lone frame that has no time.
  std::vector<double> times;
  bool areIndices = false;
  /// If indices replace times that differ, the first frame whose time is absent or falls.
  std::optional<std::size_t> misfit = std::nullopt;
};

/// Keeps the frames' own times if all have one and they rise, or are distinct and `maySort`. A time
/// that is repeated among rising ones comes a hair later. Otherwise the times are 0, 1, 2 ...
StepTimes AssignTimes(const std::vector<StatedTime>& frames, bool maySort);

/// Whether two writers may have printed one time so. A time that ends in zeros was printed with at
/// least `fewestDigits`, although it shows fewer.
bool IsSameTime(double a, double b, int fewestDigits = 6);

/// The last step that is not after `time`, or else the first. A step that comes less than a tenth
/// of its gap too late still counts.
std::size_t StepAt(const std::vector<double>& times, double time);
}

#endif
