// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Waves_Resampling_h
#define FieldReaders_Analyses_Waves_Resampling_h

#include <complex>
#include <vector>

namespace fieldreaders
{
/// Interpolates signals from uneven times to the times 0, 1, 2 ...
///
/// Each result is the best linear estimate from its nearest samples (kriging) for a signal whose
/// frequencies lie below half the rate. Unlike a spline it keeps the amplitudes of high
/// frequencies, and unlike a polynomial it stays bounded in a gap.
class Resampling
{
public:
  /// The `times` rise from 0 to `count` - 1.
  Resampling(const std::vector<double>& times, std::size_t count);

  /// `table` has a row for each of the times, and `result` gets `count` rows.
  void Apply(const float* table, std::size_t columns, float* result) const;

  /// Turns the weights of a sum over the results into those of the same sum over the samples.
  std::vector<std::complex<double>> WeightsOfSamples(
    const std::vector<std::complex<double>>& weightsOfResults) const;

private:
  std::size_t SampleCount;
  std::size_t Neighbors;
  /// For each result, its first neighbor, and the weights of all of them.
  std::vector<std::size_t> Firsts;
  std::vector<double> Weights;
};
}

#endif
