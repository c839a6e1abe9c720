// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Waves/Power.h"

#include "Analyses/Numerics/Fourier.h"
#include "Core/System/Memory.h"
#include "Core/System/Threads.h"
#include "Model/Vectors.h"

#include <algorithm>
#include <numeric>

namespace fieldreaders
{
namespace
{
/// So many samples are transformed together. Their frames fit the cache.
constexpr std::int64_t BatchWidth = 64;

/// The history of some samples. Each is kept as its change from the first frame, which is small, so
/// floats lose nothing of it.
class Slab
{
public:
  Slab(std::vector<std::int64_t> samples, const std::vector<double>& shares, std::size_t frames)
    : Members(std::move(samples))
    , Frames(frames)
    , Batches((static_cast<std::int64_t>(this->Members.size()) + BatchWidth - 1) / BatchWidth)
    , History(Allocate(this->Batches * frames, 3 * BatchWidth * sizeof(float)))
    , Start(3 * BatchWidth * this->Batches)
    , Weights(3 * BatchWidth * this->Batches)
  {
    for (std::size_t i = 0; i < 3 * this->Members.size(); ++i)
    {
      this->Weights[i] = static_cast<float>(shares[this->Members[i / 3]]);
    }
  }

  /// Also adds the changes to `sums`, by component.
  void Add(std::size_t frame, const VectorSamples& vectors, double* sums)
  {
    std::vector<Vector3> ofBatches(this->Batches);
    ParallelFor(this->Batches, 64, ThreadsFor(this->Members.size() * 128), {},
      [&](std::int64_t begin, std::int64_t end, int /*thread*/)
      {
        for (std::int64_t batch = begin; batch < end; ++batch)
        {
          std::array<double, 3 * BatchWidth> directions{};
          Directions(vectors, this->Members.data() + batch * BatchWidth,
            std::min(
              BatchWidth, static_cast<std::int64_t>(this->Members.size()) - batch * BatchWidth),
            directions.data());
          double* start = this->Start.data() + 3 * BatchWidth * batch;
          if (frame == 0)
          {
            std::copy(directions.begin(), directions.end(), start);
          }
          float* row = this->Row(batch, frame);
          const float* weights = this->Weights.data() + 3 * BatchWidth * batch;
          for (std::size_t i = 0; i < directions.size(); ++i)
          {
            row[i] = static_cast<float>(directions[i] - start[i]);
          }
          Vector3 sum{};
          for (std::size_t i = 0; i < directions.size(); i += 3)
          {
            sum = Moved(sum, { row[i], row[i + 1], row[i + 2] }, weights[i]);
          }
          ofBatches[batch] = sum;
        }
      });
    for (const Vector3& sum : ofBatches)
    {
      std::transform(sum.begin(), sum.end(), sums, sums, std::plus());
    }
  }

  void AddPower(
    const std::vector<double>& window, std::vector<double>& power, const Progress& progress) const
  {
    // Each part has a sum of its own, so the result does not depend on the threads.
    const std::int64_t grain = this->Batches / 64 + 1;
    std::vector<std::vector<double>> ofParts(
      this->Batches / grain + 1, std::vector<double>(power.size()));
    ParallelFor(this->Batches, grain, ThreadsFor(this->Start.size() * this->Frames * 16), progress,
      [&](std::int64_t begin, std::int64_t end, int /*thread*/)
      {
        std::vector<float> table(3 * BatchWidth * this->Frames);
        std::vector<std::complex<float>> bins;
        for (std::int64_t batch = begin; batch < end; ++batch)
        {
          for (std::size_t frame = 0; frame < this->Frames; ++frame)
          {
            std::copy_n(
              this->Row(batch, frame), 3 * BatchWidth, table.data() + 3 * BatchWidth * frame);
          }
          TransformColumns(table, 3 * BatchWidth, window, bins);
          const float* weights = this->Weights.data() + 3 * BatchWidth * batch;
          for (std::size_t bin = 0; bin < power.size(); ++bin)
          {
            const std::complex<float>* row = bins.data() + 3 * BatchWidth * bin;
            ofParts[begin / grain][bin] +=
              std::transform_reduce(row, row + 3 * BatchWidth, weights, 0.0, std::plus(),
                [](std::complex<float> amplitude, float weight)
                { return static_cast<double>(weight) * SquareOf(amplitude); });
          }
        }
      });
    for (const std::vector<double>& part : ofParts)
    {
      std::transform(part.begin(), part.end(), power.begin(), power.begin(), std::plus());
    }
  }

  static double SquareOf(std::complex<double> amplitude)
  {
    return amplitude.real() * amplitude.real() + amplitude.imag() * amplitude.imag();
  }

private:
  float* Row(std::int64_t batch, std::size_t frame) const
  {
    return static_cast<float*>(this->History.get()) +
      (frame * this->Batches + batch) * 3 * BatchWidth;
  }

  std::vector<std::int64_t> Members;
  std::size_t Frames;
  std::int64_t Batches;
  Bulk History;
  std::vector<double> Start;
  /// 0 where the last batch has no sample.
  std::vector<float> Weights;
};
}

Power PowerOf(const EvenRun& run, bool isHann, const Job& job)
{
  std::vector<double> shares;
  std::vector<std::int64_t> samples;
  run.WithFirst(job,
    [&](const DataSet& /*data*/, const VectorSamples& vectors)
    {
      shares = vectors.Shares();
      samples = MagneticSamples(vectors, shares);
    });
  const double total = job.ranks
                         .Sum({ std::accumulate(samples.begin(), samples.end(), 0.0,
                           [&](double sum, std::int64_t sample) { return sum + shares[sample]; }) })
                         .front();
  if (total == 0)
  {
    throw UsageError("expected vectors that are not zero in the first frame, found none");
  }
  // The processes may share one machine's memory.
  const std::uint64_t room = std::max<std::uint64_t>(
    AvailableMemory() / 2 / job.ranks.count / (3 * sizeof(float) * run.Count()), BatchWidth);
  const auto passes = static_cast<std::size_t>(
    job.ranks.Max({ std::ceil(static_cast<double>(samples.size()) / static_cast<double>(room)) })
      .front());

  const std::vector<double> window = WindowWeights(run.Count(), isHann);
  Power power{ std::vector<double>(run.Bins()), std::vector<double>(run.Bins()) };
  std::vector<double> sums(3 * run.Count());
  for (std::size_t pass = 0; pass < passes; ++pass)
  {
    const auto start = [&](std::size_t part)
    { return samples.begin() + static_cast<std::ptrdiff_t>(samples.size() * part / passes); };
    std::optional<Slab> slab;
    job.ranks.ShareErrors(
      [&] { slab.emplace(std::vector(start(pass), start(pass + 1)), shares, run.Count()); });
    run.ForEach(job.Part(2 * pass, 2 * passes),
      [&](std::size_t frame, const DataSet& /*data*/, const VectorSamples& vectors)
      { slab->Add(frame, vectors, &sums[3 * frame]); });
    job.ranks.ShareErrors([&]
      { slab->AddPower(window, power.ofSamples, job.progress.Part(2 * pass + 1, 2 * passes)); });
  }
  power.ofSamples = job.ranks.Sum(power.ofSamples);
  sums = job.ranks.Sum(sums);

  std::vector<float> means(sums.size());
  std::transform(sums.begin(), sums.end(), means.begin(),
    [&](double sum) { return static_cast<float>(sum / total); });
  std::vector<std::complex<float>> bins;
  TransformColumns(means, 3, window, bins);
  for (std::size_t bin = 0; bin < run.Bins(); ++bin)
  {
    power.ofSamples[bin] /= total;
    power.ofMean[bin] = Slab::SquareOf(bins[3 * bin]) + Slab::SquareOf(bins[3 * bin + 1]) +
      Slab::SquareOf(bins[3 * bin + 2]);
  }
  return power;
}
}
