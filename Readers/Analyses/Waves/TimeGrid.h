// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Waves_TimeGrid_h
#define FieldReaders_Analyses_Waves_TimeGrid_h

#include "Core/Warnings.h"
#include "Model/Options.h"

namespace fieldreaders
{
/// The frames that go into a Fourier transform, and the evenly spaced times that stand for theirs.
struct TimeGrid
{
  /// Takes those of the frames at `times` that the option Frames asks for. Of frames at one time,
  /// the last counts. If a long pause parts them, it takes the longest stretch, and warns. It also
  /// warns if they are less even than a solver leaves them. Messages call a frame `noun`.
  TimeGrid(const std::vector<double>& times, const Options& options, const std::string& noun,
    Warnings& warnings);

  static Option FramesOption();

  /// Their numbers in the run, in rising order.
  std::vector<std::size_t> frames;
  /// Their times, in steps since the first. Empty if those are 0, 1, 2 ...
  std::vector<double> unevenTimes;
  /// Of the even times.
  std::size_t count = 0;
  double step = 0;

  /// The bins from 0 up to half the rate.
  std::size_t Bins() const { return count / 2 + 1; }
  bool IsAtHalfTheRate(std::size_t bin) const { return 2 * bin == count; }
};

/// The frequencies of a transform's bins.
struct FrequencyAxis
{
  FrequencyAxis(const TimeGrid& grid, bool areTimesInSeconds)
    : binWidth((areTimesInSeconds ? 1e-9 : 1) / (grid.step * static_cast<double>(grid.count)))
    , unit(areTimesInSeconds ? "GHz" : "")
  {
  }

  double binWidth;
  /// Empty if the unit of time is unknown. The frequencies are then cycles in that unit.
  std::string unit;

  /// Such as "Frequency (GHz)".
  std::string Title(const std::string& name) const
  {
    return unit.empty() ? name : Message(name, " (", unit, ")");
  }
  /// Such as "8.5 GHz".
  std::string WithUnit(const std::string& numbers) const
  {
    return Message(numbers, ' ', unit.empty() ? "per unit of time" : unit);
  }
};
}

#endif
