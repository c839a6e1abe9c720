// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Waves/CellSpectra.h"

#include "Core/System/Threads.h"

#include <cstring>

namespace fieldreaders
{
CellSpectra::CellSpectra(const WaveRun& run, const std::vector<std::int64_t>& samples,
  const TimeTransform& transform, const Job& job, const BatchVisitor& visit)
  : Times(run.Times().count)
  , Rows(TimeTransform::RowsFor(run.Times()))
{
  constexpr std::size_t rowBytes = BatchColumns * sizeof(float);
  std::vector<SampleBatch> batches;
  job.ranks.ShareErrors(
    [&]
    {
      batches = run.BatchesOf(samples);
      this->Values = Allocate(batches.size() * this->Rows, rowBytes);
    });
  run.ForEachChange(batches, job.Part(0, 2),
    [&](std::size_t frame, std::size_t batch, const float* changes, int /*thread*/)
    { std::memcpy(this->RowsOf(batch) + frame * BatchColumns, changes, rowBytes); });
  job.ranks.ShareErrors(
    [&]
    {
      ParallelFor(static_cast<std::int64_t>(batches.size()), 1,
        ThreadsFor(4 * batches.size() * this->Rows * rowBytes), job.progress.Part(1, 2),
        [&](std::int64_t index, std::int64_t /*end*/, int /*thread*/)
        {
          const SampleBatch& batch = batches[index];
          std::vector<float> means = transform.Apply(this->RowsOf(index), BatchColumns);
          std::transform(
            means.begin(), means.end(), batch.start.begin(), means.begin(), std::plus());
          visit(index, batch, this->RowsOf(index), means.data());
        });
    });
}

std::uint64_t CellSpectra::BytesForEachSample(const WaveRun& run)
{
  return 3 * sizeof(float) * TimeTransform::RowsFor(run.Times());
}

std::uint64_t CellSpectra::BytesForSlab(const Job& job)
{
  return AvailableMemory() / 2 / job.ranks.count;
}
}
