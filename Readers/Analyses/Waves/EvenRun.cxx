// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Waves/EvenRun.h"

#include "Model/Vectors.h"

#include <numeric>

namespace fieldreaders
{
EvenRun::EvenRun(const Operand& input, const Options& options)
  : Source(input)
  , Chosen(options)
{
  constexpr std::size_t fewestFrames = 4;
  const std::vector<double>& times = input.times;
  if (input.HasIndicesForTimes())
  {
    throw UsageError("expected frames at times in seconds, found the indices 0, 1, 2 ...: the "
                     "files give no times, or times that do not rise");
  }
  this->First = times.size() > 2 && times[1] - times[0] < (times[2] - times[1]) / 100 ? 1 : 0;
  if (this->Count() < fewestFrames || !input.readFrame)
  {
    throw UsageError(Message("expected a run of at least ", fewestFrames, " frames, found ",
      std::max<std::size_t>(this->Count(), 1), "; tick Whole Run on the reader"));
  }
  const double start = times.front();
  this->Step = (times.back() - start) / static_cast<double>(this->Count() - 1);
  std::size_t worst = 1;
  bool isEven = true;
  const auto gapBefore = [&](std::size_t frame)
  { return times[this->First + frame] - times[this->First + frame - 1]; };
  for (std::size_t frame = 1; frame < this->Count(); ++frame)
  {
    // Headers round their times, and mumax3 saves at the first step of its solver after each.
    const double time = times[this->First + frame];
    const double slack =
      std::min(std::max(0.02 * this->Step, 1e-5 * std::abs(time)), 0.2 * this->Step);
    isEven = isEven && std::abs(time - start - this->Step * static_cast<double>(frame)) <= slack;
    worst = std::abs(gapBefore(frame) - this->Step) > std::abs(gapBefore(worst) - this->Step)
      ? frame
      : worst;
  }
  if (!isEven)
  {
    throw UsageError(Message("expected frames at even steps in time, found uneven ones: frame ",
      this->First + worst, " comes ", Rounded(gapBefore(worst)),
      " s after the one before, where the mean is ", Rounded(this->Step), " s"));
  }
}

void EvenRun::WithFirst(
  const Job& job, const std::function<void(const DataSet&, const VectorSamples&)>& visit) const
{
  job.ranks.ShareErrors(
    [&]
    {
      const DataSet data = this->Source.readFrame(this->First);
      visit(data, VectorSamples(data, this->Chosen));
    });
}

void EvenRun::ForEach(const Job& job,
  const std::function<void(std::size_t, const DataSet&, const VectorSamples&)>& visit) const
{
  std::int64_t count = 0;
  Box extent;
  for (std::size_t frame = 0; frame < this->Count(); ++frame)
  {
    job.ranks.ShareErrors(
      [&]
      {
        job.progress.Report(frame, this->Count());
        const DataSet data = this->Source.readFrame(this->First + frame);
        const VectorSamples vectors(data, this->Chosen);
        if (frame > 0 && (vectors.Count() != count || !(data.extent == extent)))
        {
          throw UsageError(Message("expected the ", count, " samples of the first frame in frame ",
            this->First + frame, ", found ",
            vectors.Count() == 0 ? "that it cannot be read" : "another mesh"));
        }
        count = vectors.Count();
        extent = data.extent;
        visit(frame, data, vectors);
      });
  }
}

void Directions(
  const VectorSamples& vectors, const std::int64_t* samples, std::int64_t count, double* directions)
{
  vectors.GetArray().Visit(
    [&](const auto* values)
    {
      for (std::int64_t i = 0; i < count; ++i)
      {
        const auto* from = values + 3 * samples[i];
        const Vector3 vector{ static_cast<double>(from[0]), static_cast<double>(from[1]),
          static_cast<double>(from[2]) };
        const double square = Dot(vector, vector);
        const double scale = 1 / std::sqrt(square);
        for (int axis = 0; axis < 3; ++axis)
        {
          directions[3 * i + axis] = square > 0 && square < HUGE_VAL ? vector[axis] * scale : 0;
        }
      }
    });
}

std::vector<std::int64_t> MagneticSamples(
  const VectorSamples& vectors, const std::vector<double>& shares)
{
  std::vector<std::int64_t> samples;
  for (std::int64_t sample = 0; sample < vectors.Count(); ++sample)
  {
    if ((shares.empty() || shares[sample] > 0) && Normalized(vectors.At(sample)) != Vector3{})
    {
      samples.push_back(sample);
    }
  }
  return samples;
}

std::vector<double> WindowWeights(std::size_t count, bool isHann)
{
  std::vector<double> weights(count, 1);
  for (std::size_t i = 0; isHann && i < count; ++i)
  {
    weights[i] = 1 - std::cos(2 * Pi * static_cast<double>(i) / static_cast<double>(count - 1));
  }
  const double scale = 2 / std::accumulate(weights.begin(), weights.end(), 0.0);
  for (double& weight : weights)
  {
    weight *= scale;
  }
  return weights;
}
}
