// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Waves/LinePower.h"

#include "Analyses/Numerics/Fourier.h"
#include "Analyses/Numerics/Vectorized.h"
#include "Analyses/Waves/CellSpectra.h"
#include "Core/System/Threads.h"

#include <algorithm>

namespace fieldreaders
{
namespace
{
/// Some whole lines, and this process's filled samples in them.
struct LineSlab
{
  std::size_t lines = 0;
  std::size_t places = 0;
  std::vector<std::int64_t> samples;
  /// For each sample, its place in a table with a row for each line.
  std::vector<std::size_t> positions;
};

/// Numbers the lines that have a filled sample on any process.
class FilledLines
{
public:
  FilledLines(const WaveRun& run, const Box& whole, int axis, const Job& job)
    : Run(run)
    , Own(run.GetMesh().Indices(run.GetCentering()))
    , Whole(whole)
    , Axis(axis)
  {
    std::vector<double> isFilled(whole.Size() / whole.Length(axis));
    for (const std::int64_t sample : run.FilledSamples())
    {
      isFilled[this->LineAndPlaceOf(sample).first] = 1;
    }
    for (const double ranksWithSamples : job.ranks.Sum(std::move(isFilled)))
    {
      this->Numbers.push_back(this->Total);
      if (ranksWithSamples > 0)
      {
        ++this->Total;
      }
    }
  }

  std::size_t Count() const { return this->Total; }

  /// The fewest slabs that fit into memory on every process.
  std::size_t SlabsNeeded(const Job& job) const
  {
    const std::uint64_t room = std::max<std::uint64_t>(CellSpectra::BytesForSlab(job), 1);
    const std::uint64_t lineBytes =
      CellSpectra::BytesForEachSample(this->Run) * this->Own.Length(this->Axis);
    // The result and its copy need as much as a line does.
    const std::uint64_t leastBytes = std::max(
      lineBytes, 2 * sizeof(double) * this->Run.Times().Bins() * this->Whole.Length(this->Axis));
    job.ranks.ShareErrors(
      [&]
      {
        if (leastBytes > room)
        {
          throw OutOfMemory(2 * leastBytes,
            Message("it would fit with the reader's Stride at ", leastBytes / room + 1, " along ",
              "xyz"[this->Axis], ", or with fewer Frames"));
        }
      });
    const std::uint64_t linesInSlab = room / std::max<std::uint64_t>(lineBytes, 1);
    const std::uint64_t slabs = (this->Total + linesInSlab - 1) / linesInSlab;
    return static_cast<std::size_t>(job.ranks.Max({ static_cast<double>(slabs) }).front());
  }

  LineSlab Slab(std::size_t index, std::size_t count) const
  {
    const std::size_t first = this->Total * index / count;
    LineSlab slab;
    slab.lines = this->Total * (index + 1) / count - first;
    slab.places = this->Whole.Length(this->Axis);
    for (const std::int64_t sample : this->Run.FilledSamples())
    {
      const auto [line, place] = this->LineAndPlaceOf(sample);
      const std::size_t number = this->Numbers[line];
      if (number >= first && number < first + slab.lines)
      {
        slab.samples.push_back(sample);
        slab.positions.push_back((number - first) * slab.places + place);
      }
    }
    return slab;
  }

private:
  std::pair<std::int64_t, std::int64_t> LineAndPlaceOf(std::int64_t sample) const
  {
    const Index3 index =
      Offset(IndexAt(sample, this->Own.Lengths()), Offset(this->Whole.begin, this->Own.begin));
    const int across = (this->Axis + 1) % 3;
    return { index[across] + this->Whole.Length(across) * index[(across + 1) % 3],
      index[this->Axis] };
  }

  const WaveRun& Run;
  Box Own;
  Box Whole;
  int Axis;
  std::vector<std::size_t> Numbers;
  std::size_t Total = 0;
};

/// The motion along the mean direction is of second order, and has twice the k and f of the wave.
/// The means are not normalized, so nothing is taken from a vector that turns all the way round.
void RemoveMotionAlong(const float* means, float* table, std::size_t rows)
{
  for (float* row = table; row < table + rows * BatchColumns; row += BatchColumns)
  {
    FIELDREADERS_VECTOR_LOOP
    for (std::size_t x = 0; x < BatchSamples; ++x)
    {
      const std::size_t y = BatchY + x;
      const std::size_t z = BatchZ + x;
      const float along = row[x] * means[x] + row[y] * means[y] + row[z] * means[z];
      row[x] -= along * means[x];
      row[y] -= along * means[y];
      row[z] -= along * means[z];
    }
  }
}

/// So that the pieces of all processes add up to the whole.
void WeighByShares(const SampleBatch& batch, float* table, std::size_t rows)
{
  for (std::size_t i = 0; i < rows * BatchColumns; ++i)
  {
    table[i] *= batch.shares[i % BatchSamples];
  }
}

/// Transforms the lines of a slab over space, at one frequency at a time.
class SpaceTransform
{
public:
  SpaceTransform(const LineSlab& slab, const CellSpectra& spectra, std::optional<int> component)
    : Slab(slab)
    , Spectra(spectra)
    , FirstComponent(component.value_or(0))
    , Components(component ? 1 : 3)
    , Lines(this->Components * slab.lines * slab.places)
    , Waves(this->Lines.size())
  {
  }

  /// Adds the power of all lines to `power`, which has an entry for each k.
  void AddPower(std::size_t bin, const Ranks& ranks, double* power)
  {
    this->CopyLines(bin);
    const std::complex<float>* lines = this->Lines.data();
    if (ranks.count > 1)
    {
      this->JoinPieces(ranks);
      lines = this->Waves.data();
    }
    // The size of the coefficient of exp(i(kx - wt)) is that of its conjugate.
    const std::size_t places = this->Slab.places;
    TransformRowsBackward(lines, this->Waves.size() / places, places, this->Waves.data());
    RunVectorized(
      [&]
      {
        for (std::size_t first = 0; first < this->Waves.size(); first += places)
        {
          const std::complex<float>* waves = &this->Waves[first];
          for (std::size_t k = 0; k < places; ++k)
          {
            power[k] += waves[k].real() * waves[k].real() + waves[k].imag() * waves[k].imag();
          }
        }
      });
  }

private:
  void CopyLines(std::size_t bin)
  {
    const LineSlab& slab = this->Slab;
    CellSpectra::BatchAmplitudes row;
    for (std::size_t first = 0; first < slab.samples.size(); first += BatchSamples)
    {
      this->Spectra.CopyBin(bin, first / BatchSamples, row);
      const std::size_t count = std::min(BatchSamples, slab.samples.size() - first);
      for (std::size_t component = 0; component < this->Components; ++component)
      {
        const std::complex<float>* from = &row[ColumnInBatch(0, this->FirstComponent + component)];
        std::complex<float>* to = &this->Lines[component * slab.lines * slab.places];
        for (std::size_t i = 0; i < count; ++i)
        {
          to[slab.positions[first + i]] = from[i];
        }
      }
    }
  }

  /// Puts the whole lines into Waves.
  void JoinPieces(const Ranks& ranks)
  {
    const auto* own = reinterpret_cast<const float*>(this->Lines.data());
    const std::vector<double> parts = ranks.Sum({ own, own + 2 * this->Lines.size() });
    for (std::size_t i = 0; i < this->Waves.size(); ++i)
    {
      this->Waves[i] = { static_cast<float>(parts[2 * i]), static_cast<float>(parts[2 * i + 1]) };
    }
  }

  const LineSlab& Slab;
  const CellSpectra& Spectra;
  std::size_t FirstComponent;
  std::size_t Components;
  /// A table for each component. It stays zero where this process has no sample.
  std::vector<std::complex<float>> Lines;
  std::vector<std::complex<float>> Waves;
};

void AddPowerOfSlab(const LineSlab& slab, const CellSpectra& spectra, std::optional<int> component,
  const Job& job, std::vector<double>& power)
{
  const auto bins = static_cast<std::int64_t>(power.size() / slab.places);
  const int threads = job.ranks.count > 1 ? 1 : ThreadsFor(64 * slab.lines * power.size());
  std::vector<SpaceTransform> ofThreads(threads, SpaceTransform(slab, spectra, component));
  ParallelFor(bins, 1, threads, {},
    [&](std::int64_t bin, std::int64_t /*end*/, int thread)
    {
      if (thread == 0)
      {
        job.ranks.ShareErrors([&] { job.progress.Report(bin, bins); });
      }
      ofThreads[thread].AddPower(bin, job.ranks, &power[bin * slab.places]);
    });
}
}

std::vector<double> MeanPowerOfLines(
  const WaveRun& run, const Box& whole, int axis, std::optional<int> component, const Job& job)
{
  const TimeGrid& times = run.Times();
  const TimeTransform transform(times, TimeWindow::Hann);
  const FilledLines lines(run, whole, axis, job);
  const std::size_t slabs = lines.SlabsNeeded(job);
  const auto places = static_cast<std::size_t>(whole.Length(axis));
  std::vector<double> power(times.Bins() * places);
  for (std::size_t index = 0; index < slabs; ++index)
  {
    const Job part = job.Part(index, slabs);
    const LineSlab slab = lines.Slab(index, slabs);
    const CellSpectra spectra(run, slab.samples, transform, part.Part(0, 2),
      [&](std::size_t /*index*/, const SampleBatch& batch, float* rows, const float* means)
      {
        if (!component)
        {
          RunVectorized([&] { RemoveMotionAlong(means, rows, times.count); });
        }
        if (job.ranks.count > 1)
        {
          WeighByShares(batch, rows, times.count);
        }
      });
    AddPowerOfSlab(slab, spectra, component, part.Part(1, 2), power);
  }

  const auto divisor = static_cast<double>(lines.Count() * places * places);
  for (std::size_t bin = 0; bin < times.Bins(); ++bin)
  {
    for (std::size_t k = 0; k < places; ++k)
    {
      // A real wave has two terms, at (k, w) and (-k, -w). Here they fall on one another.
      const bool hasBothTerms =
        (bin == 0 || times.IsAtHalfTheRate(bin)) && (k == 0 || 2 * k == places);
      power[bin * places + k] /= hasBothTerms ? 4 * divisor : divisor;
    }
  }
  return power;
}
}
