// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Waves_CellSpectra_h
#define FieldReaders_Analyses_Waves_CellSpectra_h

#include "Analyses/Waves/TimeTransform.h"
#include "Analyses/Waves/WaveRun.h"
#include "Core/System/Memory.h"

namespace fieldreaders
{
/// The transforms over time of the unit vectors of some samples. It holds 12 bytes for each sample
/// and frame, so a large run is taken in slabs of samples, and is read once for each slab.
class CellSpectra
{
public:
  /// Gets a batch's rows as TimeTransform leaves them, while they are still in the cache, and its
  /// mean unit vectors. It is called on several threads.
  using BatchVisitor = std::function<void(
    std::size_t index, const SampleBatch& batch, float* rows, const float* means)>;

  /// Reads the run and transforms it. All processes must do so together.
  CellSpectra(const WaveRun& run, const std::vector<std::int64_t>& samples,
    const TimeTransform& transform, const Job& job, const BatchVisitor& visit);

  static std::uint64_t BytesForEachSample(const WaveRun& run);
  /// Half of the free memory, which the processes may have to share.
  static std::uint64_t BytesForSlab(const Job& job);

  using BatchAmplitudes = std::array<std::complex<float>, BatchColumns>;
  /// It is quickest for one batch after another.
  void CopyBin(std::size_t bin, std::size_t batch, BatchAmplitudes& amplitudes) const;

private:
  static constexpr std::size_t RowBytes = BatchColumns * sizeof(float);

  /// Asks for the same rows of a later batch, which lie too far away for the processor to foresee.
  void PrefetchAhead(const float* row, std::size_t rows) const;
  float* RowsOf(std::size_t batch) const
  {
    return static_cast<float*>(this->Values.get()) + batch * this->Rows * BatchColumns;
  }

  std::size_t Times;
  std::size_t Rows;
  Bulk Values{ nullptr, nullptr };
};
}

#endif
