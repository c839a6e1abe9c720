// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Magnetism/MarkedLayer.h"

#include "Core/System/Threads.h"
#include "Model/Vectors.h"

namespace fieldreaders
{
namespace
{
void MarkRow(const DirectionGrid& row, std::uint8_t* marks)
{
  const double* x = row.x.data();
  const double* y = row.y.data();
  const double* z = row.z.data();
  const std::int64_t count = row.counts[0];
  const auto mark = [](bool holds, int bit) { return holds ? bit : 0; };
  for (std::int64_t i = 0; i < count; ++i)
  {
    marks[i] = static_cast<std::uint8_t>(
      mark(std::abs(x[i]) + std::abs(y[i]) + std::abs(z[i]) > 0, MarkedLayer::Filled) |
      mark(y[i] > 0, MarkedLayer::PositiveY) | mark(z[i] > 0, MarkedLayer::Up) |
      mark(z[i] < 0, MarkedLayer::Down) | mark(z[i] > MarkedLayer::PeakLevel, MarkedLayer::UpPeak) |
      mark(z[i] < -MarkedLayer::PeakLevel, MarkedLayer::DownPeak));
  }
}
}

MarkedLayer::MarkedLayer(const VectorSamples& vectors, LayerAxes axes, std::int64_t layer)
  : Vectors(vectors)
  , Axes(axes)
{
  const Index3 all = vectors.Indices().Lengths();
  const Index3 counts = axes.Turned(all);
  const auto sampleAt = [&](const Index3& index) { return FlatIndex(axes.TurnedBack(index), all); };
  this->First = sampleAt({ 0, 0, layer });
  this->Steps = { sampleAt({ 1, 0, 0 }), sampleAt({ 0, 1, 0 }) };
  this->CountsWithMargin = { counts[0] + 2, counts[1] + 2, 1 };
  this->Marks.resize(Product(this->CountsWithMargin));

  constexpr std::int64_t rowsAtOnce = 32;
  const int threads = ThreadsFor(this->Marks.size() * sizeof(Vector3) / 2);
  std::vector<DirectionGrid> rows(threads);
  ParallelFor(counts[1], rowsAtOnce, threads, {},
    [&](std::int64_t begin, std::int64_t end, int thread)
    {
      for (std::int64_t row = begin; row < end; ++row)
      {
        rows[thread].Load(vectors, { { 0, row, layer }, { counts[0], row + 1, layer + 1 } }, axes);
        MarkRow(rows[thread], &this->Marks[FlatIndex({ 1, row + 1, 0 }, this->CountsWithMargin)]);
      }
    });
}

Vector3 MarkedLayer::At(std::int64_t sample) const
{
  if (!this->IsFilled(sample))
  {
    return {};
  }
  const std::int64_t row = sample / this->CountsWithMargin[0];
  const std::int64_t column = sample - row * this->CountsWithMargin[0];
  const Vector3 vector = this->Axes.Turned(
    this->Vectors.At(this->First + (column - 1) * this->Steps[0] + (row - 1) * this->Steps[1]));
  return Moved({}, vector, 1 / std::sqrt(Dot(vector, vector) + std::numeric_limits<double>::min()));
}
}
