// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Waves/Power.h"

#include "Analyses/Numerics/Fourier.h"
#include "Analyses/Numerics/Vectorized.h"

#include <algorithm>
#include <numeric>

namespace fieldreaders
{
namespace
{
/// For each row there are sums over samples of x, y and z, and of their squares.
constexpr std::size_t SumsInRow = 4;

void SumOverBatch(const SampleBatch& batch, const float* row, float* sums)
{
  // Sums side by side become vector instructions, and their order is the same on every processor.
  constexpr std::size_t lanes = 8;
  std::array<std::array<float, lanes>, SumsInRow> partial{};
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    for (std::size_t first = 0; first < BatchSamples; first += lanes)
    {
      FIELDREADERS_VECTOR_LOOP
      for (std::size_t lane = 0; lane < lanes; ++lane)
      {
        const float value = row[axis * BatchSamples + first + lane];
        const float weighted = batch.shares[first + lane] * value;
        partial[axis][lane] += weighted;
        partial[3][lane] += weighted * value;
      }
    }
  }
  for (std::size_t i = 0; i < SumsInRow; ++i)
  {
    sums[i] = std::accumulate(partial[i].begin(), partial[i].end(), 0.0F);
  }
}

/// Whether the power falls by half a decade on one side of a bin before it rises above it. Beyond
/// the last bin the spectrum repeats as in a mirror.
bool FallsAwayFrom(const std::vector<double>& power, std::size_t peak, bool isUpward)
{
  constexpr double prominence = 3.16;
  const std::size_t last = power.size() - 1;
  // Bin 0 is empty only because the mean has been taken away.
  for (std::size_t at = peak; isUpward ? ++at < 2 * last : --at > 0;)
  {
    const double value = power[at <= last ? at : 2 * last - at];
    if (value > power[peak] || (value == power[peak] && !isUpward))
    {
      return false;
    }
    if (value * prominence < power[peak])
    {
      return true;
    }
  }
  return false;
}
}

RunPower PowerOf(const WaveRun& run, const TimeTransform& transform, const Job& job)
{
  const std::vector<std::int64_t>& samples = run.FilledSamples();
  const std::uint64_t room = std::max<std::uint64_t>(
    CellSpectra::BytesForSlab(job) / CellSpectra::BytesForEachSample(run), BatchSamples);
  const auto slabs = static_cast<std::size_t>(
    job.ranks.Max({ std::ceil(static_cast<double>(samples.size()) / static_cast<double>(room)) })
      .front());

  RunPower power;
  const std::size_t rows = run.Times().count;
  std::vector<double> sums(rows * SumsInRow);
  for (std::size_t slab = 0; slab < slabs; ++slab)
  {
    const auto start = [&](std::size_t part)
    { return samples.begin() + static_cast<std::ptrdiff_t>(samples.size() * part / slabs); };
    const std::vector<std::int64_t> members(start(slab), start(slab + 1));
    // Each batch has sums of its own, so the result does not depend on the threads.
    std::vector<std::vector<float>> ofBatches(members.size() / BatchSamples + 1);
    power.spectra.emplace(run, members, transform, job.Part(slab, slabs),
      [&](std::size_t index, const SampleBatch& batch, const float* table, const float* /*means*/)
      {
        std::vector<float>& own = ofBatches[index];
        own.resize(sums.size());
        RunVectorized(
          [&]
          {
            for (std::size_t row = 0; row < rows; ++row)
            {
              SumOverBatch(batch, table + row * BatchColumns, &own[row * SumsInRow]);
            }
          });
      });
    for (const std::vector<float>& own : ofBatches)
    {
      std::transform(own.begin(), own.end(), sums.begin(), sums.begin(), std::plus());
    }
  }
  if (slabs > 1)
  {
    power.spectra.reset();
  }

  sums = job.ranks.Sum(std::move(sums));
  const double total = run.FilledTotal();
  std::vector<double> meanSquares(rows);
  std::vector<double> squaredMeans(rows);
  for (std::size_t row = 0; row < rows; ++row)
  {
    const double* own = &sums[row * SumsInRow];
    meanSquares[row] = own[3] / total;
    squaredMeans[row] = std::inner_product(own, own + 3, own, 0.0) / (total * total);
  }
  power.ofSamples = PowerInBins(meanSquares);
  power.ofMean = PowerInBins(squaredMeans);
  return power;
}

std::vector<double> PowerInBins(const std::vector<double>& squaresOfRows)
{
  const std::size_t rows = squaresOfRows.size();
  std::vector<double> power(rows / 2 + 1);
  for (std::size_t row = 0; row < rows; ++row)
  {
    power[BinOfRow(row)] += squaresOfRows[row];
  }
  // These bins hold both the positive and the negative frequency.
  power.front() /= 4;
  if (rows % 2 == 0)
  {
    power.back() /= 4;
  }
  return power;
}

std::vector<std::size_t> StrongestPeaks(const std::vector<double>& power)
{
  constexpr std::size_t mostPeaks = 4;
  // A hundredth of the highest amplitude, and the rounding of a unit vector in floats.
  const double lowest = std::max(1e-4 * *std::max_element(power.begin() + 1, power.end()), 1e-14);
  std::vector<std::size_t> peaks;
  for (std::size_t bin = 1; bin < power.size(); ++bin)
  {
    if (power[bin] > lowest && FallsAwayFrom(power, bin, false) && FallsAwayFrom(power, bin, true))
    {
      peaks.push_back(bin);
    }
  }
  std::stable_sort(
    peaks.begin(), peaks.end(), [&](std::size_t a, std::size_t b) { return power[a] > power[b]; });
  peaks.resize(std::min(peaks.size(), mostPeaks));
  return peaks;
}
}
