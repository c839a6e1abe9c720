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
};

/// Keeps the frames' own times if all have one and they rise, or are distinct and `maySort`.
/// If only the first two are equal, the second goes a hair after the first.
/// Otherwise the times are 0, 1, 2 ... No frame is ever dropped.
StepTimes AssignTimes(const std::vector<StatedTime>& frames, bool maySort);

/// The last step that is not after `time`, or else the first.
std::size_t StepAt(const std::vector<double>& times, double time);
}

#endif
