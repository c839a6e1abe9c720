// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Waves_WaveRun_h
#define FieldReaders_Analyses_Waves_WaveRun_h

#include "Analyses/Numerics/VectorSamples.h"
#include "Analyses/Waves/TimeGrid.h"

namespace fieldreaders
{
/// Samples are worked on in batches of this many. A batch's row has their x, then y, then z.
constexpr std::size_t BatchSamples = 32;
constexpr std::size_t BatchColumns = 3 * BatchSamples;
constexpr std::size_t BatchY = BatchSamples;
constexpr std::size_t BatchZ = 2 * BatchSamples;

/// Where a component of the n-th sample of a list lies in its batch's row.
constexpr std::size_t ColumnInBatch(std::size_t n, std::size_t component)
{
  return component * BatchSamples + n % BatchSamples;
}

/// Some samples of a frame. The last batch of a list repeats a sample, with a share of 0.
struct SampleBatch
{
  std::array<std::int64_t, BatchSamples> samples;
  /// Whether they follow one another in the frame, which is quicker to read.
  bool areAdjacent;
  /// How much of each is this process's.
  std::array<float, BatchSamples> shares;
  /// Their unit vectors in the first frame.
  std::array<float, BatchColumns> start;
};

/// The times of a run's frames. Throws if they allow no transform.
TimeGrid TimeGridOfRun(const Operand& input, const Options& options, const Job& job);
bool HasTimesInSeconds(const DataSet& frame);

/// The unit vectors of a run's frames, as the analyses of waves read them.
class WaveRun
{
public:
  /// Reads the first frame. Throws if all of its samples are empty.
  WaveRun(const Operand& input, const Options& options, const Job& job);

  /// `own`, after the options that choose the vectors and the frames.
  static OptionTable WithOptions(OptionTable own);

  const TimeGrid& Times() const { return this->Grid; }
  FrequencyAxis Frequencies() const { return { this->Grid, this->AreTimesInSeconds }; }
  /// The first frame's mesh and field data, without its values.
  const DataSet& GetMesh() const { return this->FirstMesh; }
  Centering GetCentering() const { return this->Place; }
  std::int64_t SampleCount() const { return static_cast<std::int64_t>(this->Shares.size()); }
  /// This process's samples that are neither hidden nor without a direction in the first frame.
  const std::vector<std::int64_t>& FilledSamples() const { return this->Filled; }
  /// The count of those on all processes.
  double FilledTotal() const { return this->Total; }
  double ShareOf(std::int64_t sample) const { return this->Shares[sample]; }

  std::vector<SampleBatch> BatchesOf(const std::vector<std::int64_t>& samples) const;

  /// Gets the row of a batch's changes since the first frame. These are small, so floats lose
  /// nothing of them. `frame` is a place in Times().frames. Calls come in no fixed order, but those
  /// for one batch that run at once have different `thread`s, which are below Threads().
  using ChangeVisitor =
    std::function<void(std::size_t frame, std::size_t batch, const float* changes, int thread)>;

  /// Reads all frames. Throws if the mesh changes, or if a sample loses its direction.
  void ForEachChange(
    const std::vector<SampleBatch>& batches, const Job& job, const ChangeVisitor& visit) const;
  int Threads(const Job& job) const;

private:
  void ReadFirstFrame();
  void RequireSameMesh(std::size_t step, const DataSet& data, const VectorSamples& vectors) const;
  [[noreturn]] void RefuseLostDirection(std::size_t step) const;
  std::string AdviceToStopBefore(std::size_t step) const;

  const Operand& Input;
  const Options& Chosen;
  TimeGrid Grid;
  bool AreTimesInSeconds = false;
  DataSet FirstMesh;
  Centering Place = Centering::Cell;
  std::vector<double> Shares;
  std::vector<std::array<float, 3>> Start;
  std::vector<std::int64_t> Filled;
  double Total = 0;
};
}

#endif
