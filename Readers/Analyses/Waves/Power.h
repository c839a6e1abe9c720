// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Waves_Power_h
#define FieldReaders_Analyses_Waves_Power_h

#include "Analyses/Waves/CellSpectra.h"

namespace fieldreaders
{
/// For each bin, the squared amplitudes of the unit vector, summed over its components.
struct RunPower
{
  /// The mean over the samples that are not empty.
  std::vector<double> ofSamples;
  /// Of their mean, in which modes that are odd in space cancel.
  std::vector<double> ofMean;
  /// Those of the run's filled samples, if they fitted into one slab.
  std::optional<CellSpectra> spectra;
};

RunPower PowerOf(const WaveRun& run, const TimeTransform& transform, const Job& job);

/// The power in each bin, from the squares of the rows that TimeTransform gives.
std::vector<double> PowerInBins(const std::vector<double>& squaresOfRows);

/// The bins of the few highest peaks that stand out from their surroundings, the highest first.
std::vector<std::size_t> StrongestPeaks(const std::vector<double>& power);
}

#endif
