// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Waves_EvenRun_h
#define FieldReaders_Analyses_Waves_EvenRun_h

#include "Analyses/Numerics/VectorSamples.h"

namespace fieldreaders
{
/// The frames of a run at even steps in time, as a Fourier transform needs them.
class EvenRun
{
public:
  /// Throws if the times are indices, or uneven. A first frame that was saved twice counts once.
  EvenRun(const Operand& input, const Options& options);

  std::size_t Count() const { return this->Source.times.size() - this->First; }
  /// The frequency of the first bin, in GHz.
  double Resolution() const { return 1e-9 / (this->Step * static_cast<double>(this->Count())); }
  /// The bins from 0 up to half the rate of the frames.
  std::size_t Bins() const { return this->Count() / 2 + 1; }

  /// Reads the frames in turn. All must have the samples of the first.
  void ForEach(const Job& job,
    const std::function<void(std::size_t, const DataSet&, const VectorSamples&)>& visit) const;

  /// Calls `visit` with the first frame only.
  void WithFirst(
    const Job& job, const std::function<void(const DataSet&, const VectorSamples&)>& visit) const;

private:
  const Operand& Source;
  const Options& Chosen;
  std::size_t First = 0;
  double Step = 0;
};

/// Writes the unit vectors of the listed samples, three numbers each; zeros for one that is empty.
void Directions(const VectorSamples& vectors, const std::int64_t* samples, std::int64_t count,
  double* directions);

/// The samples that have a direction and, if `shares` are given, are at least in part this piece's.
std::vector<std::int64_t> MagneticSamples(
  const VectorSamples& vectors, const std::vector<double>& shares);

/// Weights for the frames, scaled so that a transform gives a sine wave's amplitude.
std::vector<double> WindowWeights(std::size_t count, bool isHann);
}

#endif
