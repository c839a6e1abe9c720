// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Waves/WaveRun.h"

#include "Analyses/Numerics/Vectorized.h"
#include "Core/System/Memory.h"
#include "Core/System/Threads.h"
#include "Model/Frame.h"
#include "Model/FrameLoop.h"
#include "Model/Vectors.h"

namespace fieldreaders
{
namespace
{
/// Gives false if a sample has no direction.
template <class T>
bool FindChanges(const T* vectors, const SampleBatch& batch, float* __restrict changes)
{
  std::array<T, BatchColumns> row;
  if (batch.areAdjacent)
  {
    const T* first = vectors + 3 * batch.samples.front();
    FIELDREADERS_VECTOR_LOOP
    for (std::size_t i = 0; i < BatchSamples; ++i)
    {
      row[i] = first[3 * i];
      row[BatchY + i] = first[3 * i + 1];
      row[BatchZ + i] = first[3 * i + 2];
    }
  }
  else
  {
    for (std::size_t i = 0; i < BatchSamples; ++i)
    {
      const T* vector = vectors + 3 * batch.samples[i];
      row[i] = vector[0];
      row[BatchY + i] = vector[1];
      row[BatchZ + i] = vector[2];
    }
  }
  FIELDREADERS_VECTOR_LOOP
  for (std::size_t i = 0; i < BatchSamples; ++i)
  {
    const auto x = static_cast<double>(row[i]);
    const auto y = static_cast<double>(row[BatchY + i]);
    const auto z = static_cast<double>(row[BatchZ + i]);
    const double scale = 1 / std::sqrt(x * x + y * y + z * z);
    changes[i] = static_cast<float>(x * scale - batch.start[i]);
    changes[BatchY + i] = static_cast<float>(y * scale - batch.start[BatchY + i]);
    changes[BatchZ + i] = static_cast<float>(z * scale - batch.start[BatchZ + i]);
  }
  int finite = 0;
  for (std::size_t column = 0; column < BatchColumns; ++column)
  {
    finite += static_cast<int>(std::abs(changes[column]) < HUGE_VALF);
  }
  return finite == BatchColumns;
}
}

TimeGrid TimeGridOfRun(const Operand& input, const Options& options, const Job& job)
{
  std::optional<TimeGrid> grid;
  job.ranks.ShareErrors(
    [&]
    {
      if (input.times.size() < 2 || !input.readFrame)
      {
        throw UsageError(
          "expected a run of many frames, found one frame; tick Whole Run on the reader");
      }
      if (input.HasIndicesForTimes())
      {
        throw UsageError("expected frames with times, found the indices 0, 1, 2 ...: the files "
                         "give no times, or times that do not rise; open only the frames of one "
                         "run in time");
      }
      Warnings ofOtherRanks;
      grid.emplace(
        input.times, options, "frame", job.ranks.index == 0 ? *job.warnings : ofOtherRanks);
    });
  return *grid;
}

bool HasTimesInSeconds(const DataSet& frame)
{
  return frame.FieldText(fieldnames::TimeUnit) == timeunits::Seconds;
}

WaveRun::WaveRun(const Operand& input, const Options& options, const Job& job)
  : Input(input)
  , Chosen(options)
  , Grid(TimeGridOfRun(input, options, job))
{
  job.ranks.ShareErrors([&] { this->ReadFirstFrame(); });
  for (const std::int64_t sample : this->Filled)
  {
    this->Total += this->Shares[sample];
  }
  const bool knowsUnit = HasTimesInSeconds(input.data) || HasTimesInSeconds(this->FirstMesh);
  const std::vector<double> sums = job.ranks.Sum({ this->Total, static_cast<double>(knowsUnit) });
  this->Total = sums[0];
  this->AreTimesInSeconds = sums[1] > 0;
  if (this->Total == 0)
  {
    throw UsageError(Message("expected vectors that are neither zero nor NaN in frame ",
      this->Grid.frames.front(), ", found none; choose other Vectors, or a later start in Frames"));
  }
}

void WaveRun::ReadFirstFrame()
{
  DataSet data = this->Input.readFrame(this->Grid.frames.front());
  const VectorSamples vectors(data, this->Chosen);
  this->Place = vectors.GetCentering();
  this->Shares = vectors.Shares();
  this->Start.resize(this->Shares.size());
  for (std::int64_t sample = 0; sample < vectors.Count(); ++sample)
  {
    if (const Vector3 direction = Normalized(vectors.At(sample)); direction != Vector3{})
    {
      this->Filled.push_back(sample);
      std::transform(direction.begin(), direction.end(), this->Start[sample].begin(),
        [](double value) { return static_cast<float>(value); });
    }
  }
  data.points = data.cells = {};
  this->FirstMesh = std::move(data);
}

OptionTable WaveRun::WithOptions(OptionTable own)
{
  own.insert(own.begin(), TimeGrid::FramesOption());
  return VectorSamples::WithOptions(std::move(own));
}

std::vector<SampleBatch> WaveRun::BatchesOf(const std::vector<std::int64_t>& samples) const
{
  const std::size_t count = (samples.size() + BatchSamples - 1) / BatchSamples;
  RequireMemory(count * sizeof(SampleBatch));
  std::vector<SampleBatch> batches(count);
  for (std::size_t n = 0; n < count * BatchSamples; ++n)
  {
    SampleBatch& batch = batches[n / BatchSamples];
    const std::int64_t sample = samples[std::min(n, samples.size() - 1)];
    batch.samples[n % BatchSamples] = sample;
    batch.shares[n % BatchSamples] =
      n < samples.size() ? static_cast<float>(this->Shares[sample]) : 0;
    for (std::size_t axis = 0; axis < 3; ++axis)
    {
      batch.start[ColumnInBatch(n, axis)] = this->Start[sample][axis];
    }
  }
  for (SampleBatch& batch : batches)
  {
    batch.areAdjacent =
      std::adjacent_find(batch.samples.begin(), batch.samples.end(),
        [](std::int64_t a, std::int64_t b) { return b != a + 1; }) == batch.samples.end();
  }
  return batches;
}

int WaveRun::Threads(const Job& job) const
{
  const std::vector<std::size_t>& steps = this->Grid.frames;
  return ThreadsForFrames(this->Input, steps.back() + 1 - steps.front(), job);
}

void WaveRun::ForEachChange(
  const std::vector<SampleBatch>& batches, const Job& job, const ChangeVisitor& visit) const
{
  const std::vector<std::size_t>& steps = this->Grid.frames;
  const int threadsInFrame =
    this->Threads(job) > 1 ? 1 : ThreadsFor(batches.size() * BatchSamples * 128);
  const auto visitFrame = [&](std::size_t step, const DataSet& data, int thread)
  {
    const std::size_t frame = std::lower_bound(steps.begin(), steps.end(), step) - steps.begin();
    if (steps[frame] != step)
    {
      return;
    }
    const VectorSamples vectors(data, this->Chosen);
    this->RequireSameMesh(step, data, vectors);
    const auto visitBatches = [&](const auto* values, std::int64_t begin, std::int64_t end)
    {
      std::array<float, BatchColumns> changes;
      for (std::int64_t batch = begin; batch < end; ++batch)
      {
        if (!FindChanges(values, batches[batch], changes.data()))
        {
          this->RefuseLostDirection(step);
        }
        visit(frame, batch, changes.data(), thread);
      }
    };
    ParallelFor(static_cast<std::int64_t>(batches.size()), 256, threadsInFrame, {},
      [&](std::int64_t begin, std::int64_t end, int /*thread*/)
      {
        vectors.GetArray().Visit(
          [&](const auto* values) { RunVectorized([&] { visitBatches(values, begin, end); }); });
      });
  };
  ForEachFrame(this->Input, steps.front(), steps.back() + 1, job,
    [&](std::size_t step, const DataSet& data, const Job& own, int thread)
    { own.ranks.ShareErrors([&] { visitFrame(step, data, thread); }); });
}

void WaveRun::RequireSameMesh(
  std::size_t step, const DataSet& data, const VectorSamples& vectors) const
{
  const DataSet& first = this->FirstMesh;
  const auto areAlike = [](double a, double b) { return std::abs(a - b) <= 1e-5 * std::abs(a); };
  const char* found = nullptr;
  if (vectors.Count() != this->SampleCount() || !(data.extent == first.extent))
  {
    found = vectors.Count() == 0 ? "that it cannot be read" : "another mesh";
  }
  else if (!std::equal(first.spacing.begin(), first.spacing.end(), data.spacing.begin(), areAlike))
  {
    found = "cells of another size";
  }
  if (found != nullptr)
  {
    throw UsageError(Message("expected the mesh of frame ", this->Grid.frames.front(), " in frame ",
      step, ", found ", found, this->AdviceToStopBefore(step)));
  }
}

void WaveRun::RefuseLostDirection(std::size_t step) const
{
  throw UsageError(Message("frame ", step, " has NaN or zero vectors where frame ",
    this->Grid.frames.front(), " has none", this->AdviceToStopBefore(step)));
}

std::string WaveRun::AdviceToStopBefore(std::size_t step) const
{
  const std::size_t first = this->Grid.frames.front();
  return step > first + 3
    ? Message("; set Frames to ", first, " and ", step - 1, " to stop before it")
    : "; set Frames to a later part of the run";
}
}
