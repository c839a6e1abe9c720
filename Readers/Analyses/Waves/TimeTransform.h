// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Waves_TimeTransform_h
#define FieldReaders_Analyses_Waves_TimeTransform_h

#include "Analyses/Waves/Resampling.h"
#include "Analyses/Waves/TimeGrid.h"

#include <optional>

namespace fieldreaders
{
enum class TimeWindow
{
  None,
  Hann
};

/// The Fourier transform over a run's frames. It takes away each signal's mean, and is scaled so
/// that a cosine of amplitude a gives a. At half the rate, where the positive and the negative
/// frequency fall into one bin, that cosine gives 2a.
class TimeTransform
{
public:
  TimeTransform(const TimeGrid& grid, TimeWindow window);

  /// The rows for which a table needs room.
  static std::size_t RowsFor(const TimeGrid& grid)
  {
    return std::max(grid.count, grid.frames.size());
  }

  /// `table` has a row for each frame, and gets one for each even time, laid out as by
  /// TransformColumns, and so with an even count of columns. Gives the columns' means.
  std::vector<float> Apply(float* table, std::size_t columns) const;

  /// The weight of each frame in the transform at a frequency, which is counted in bins.
  std::vector<std::complex<double>> KernelAt(double bin) const;

private:
  std::size_t FrameCount;
  std::optional<Resampling> ToEvenTimes;
  std::vector<double> Weights;
};
}

#endif
