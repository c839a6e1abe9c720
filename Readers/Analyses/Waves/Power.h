// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Waves_Power_h
#define FieldReaders_Analyses_Waves_Power_h

#include "Analyses/Waves/EvenRun.h"

namespace fieldreaders
{
/// For each bin, the squared amplitudes of the unit vector, summed over its components.
struct Power
{
  /// The mean over the samples that are not empty.
  std::vector<double> ofSamples;
  /// Of their mean, in which modes that are odd in space cancel.
  std::vector<double> ofMean;
};

/// It holds 12 bytes for each sample and frame. If those do not fit into half the memory that is
/// left, it reads the run once for each slab of samples that does.
Power PowerOf(const EvenRun& run, bool isHann, const Job& job);
}

#endif
