// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Waves_LinePower_h
#define FieldReaders_Analyses_Waves_LinePower_h

#include "Analyses/Waves/WaveRun.h"

namespace fieldreaders
{
/// Transforms each line of an image along `axis` over space and time, with a Hann window in time.
/// Gives the squared amplitude of exp(i(kx - wt)), averaged over the lines that are not empty: a
/// row for each frequency, in which k counts up from 0 and then from its most negative.
///
/// Without a `component` it takes the motion across each sample's mean direction. `whole` holds the
/// samples of all processes, of which the first gets the result.
std::vector<double> MeanPowerOfLines(
  const WaveRun& run, const Box& whole, int axis, std::optional<int> component, const Job& job);
}

#endif
