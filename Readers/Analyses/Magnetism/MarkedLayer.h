// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Magnetism_MarkedLayer_h
#define FieldReaders_Analyses_Magnetism_MarkedLayer_h

#include "Analyses/Magnetism/DirectionGrid.h"

namespace fieldreaders
{
/// One layer of an image, with a margin of empty samples. A byte tells roughly where each sample
/// points, so that a search through a large layer stays within the cache.
class MarkedLayer
{
public:
  /// A peak is where |mz| exceeds this.
  static constexpr double PeakLevel = 0.5;

  enum Mark : std::uint8_t
  {
    Filled = 1,
    PositiveY = 2,
    Up = 4,
    Down = 8,
    UpPeak = 16,
    DownPeak = 32
  };

  /// The vectors must outlive it. Throws if one is not finite.
  MarkedLayer(const VectorSamples& vectors, LayerAxes axes, std::int64_t layer);

  const Index3& Counts() const { return this->CountsWithMargin; }
  std::int64_t Size() const { return static_cast<std::int64_t>(this->Marks.size()); }
  /// Whether the sample has any of these marks.
  bool Has(std::int64_t sample, int marks) const { return (this->Marks[sample] & marks) != 0; }
  bool IsFilled(std::int64_t sample) const { return this->Has(sample, Filled); }
  /// The unit vector, in the layer's axes; zero if the sample is empty.
  Vector3 At(std::int64_t sample) const;

private:
  const VectorSamples& Vectors;
  LayerAxes Axes;
  Index3 CountsWithMargin{};
  /// The image's sample at the layer's first one, and the steps to the next ones along each axis.
  std::int64_t First = 0;
  std::array<std::int64_t, 2> Steps{};
  std::vector<std::uint8_t> Marks;
};
}

#endif
