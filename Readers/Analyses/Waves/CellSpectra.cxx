// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Waves/CellSpectra.h"

#include "Analyses/Numerics/Fourier.h"
#include "Core/System/Processor.h"
#include "Core/System/Threads.h"

#include <cstring>

namespace fieldreaders
{
CellSpectra::CellSpectra(const WaveRun& run, const std::vector<std::int64_t>& samples,
  const TimeTransform& transform, const Job& job, const BatchVisitor& visit)
  : Times(run.Times().count)
  , Rows(TimeTransform::RowsFor(run.Times()))
{
  std::vector<SampleBatch> batches;
  job.ranks.ShareErrors(
    [&]
    {
      batches = run.BatchesOf(samples);
      this->Values = Allocate(batches.size() * this->Rows, RowBytes);
    });
  run.ForEachChange(batches, job.Part(0, 2),
    [&](std::size_t frame, std::size_t batch, const float* changes, int /*thread*/)
    {
      float* row = this->RowsOf(batch) + frame * BatchColumns;
      this->PrefetchAhead(row, 1);
      std::memcpy(row, changes, RowBytes);
    });
  job.ranks.ShareErrors(
    [&]
    {
      ParallelFor(static_cast<std::int64_t>(batches.size()), 1,
        ThreadsFor(4 * batches.size() * this->Rows * RowBytes), job.progress.Part(1, 2),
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

void CellSpectra::CopyBin(std::size_t bin, std::size_t batch, BatchAmplitudes& amplitudes) const
{
  static constexpr std::array<float, BatchColumns> zeros{};
  const float* real = this->RowsOf(batch) + RealRowOfBin(bin) * BatchColumns;
  const float* imaginary = HasImaginaryRow(bin, this->Times) ? real + BatchColumns : zeros.data();
  this->PrefetchAhead(real, 2);
  auto* __restrict parts = reinterpret_cast<float*>(amplitudes.data());
  for (std::size_t column = 0; column < BatchColumns; ++column)
  {
    parts[2 * column] = real[column];
    parts[2 * column + 1] = imaginary[column];
  }
}

void CellSpectra::PrefetchAhead(const float* row, std::size_t rows) const
{
  constexpr std::size_t batchesAhead = 4;
  constexpr std::size_t cacheLine = 64;
  const std::uintptr_t ahead =
    reinterpret_cast<std::uintptr_t>(row) + batchesAhead * this->Rows * RowBytes;
  for (std::size_t offset = 0; offset < rows * RowBytes; offset += cacheLine)
  {
    Prefetch(ahead + offset);
  }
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
