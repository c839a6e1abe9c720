// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/MagnetizationTest.h"

#include "Model/Vectors.h"
#include "Values/ValueReader.h"

namespace fieldreaders
{
namespace
{
class LengthSample
{
public:
  /// Of one step. Another may have another length.
  void Take(const Block& block, const Array& array)
  {
    constexpr std::int64_t firstLook = 4096;
    const Index3 counts = SampleCounts(block.mesh, array.centering);
    this->First.reset();
    // Text is read from its start, so its first rows are cheap. They settle most fields.
    const std::int64_t rows = std::max<std::int64_t>(firstLook / counts[0], 1);
    this->Take(array, Box::Of({ firstLook, rows, 1 }).Intersection(Box::Of(counts)));
    if (!this->LengthsDiffer)
    {
      const std::int64_t along = counts[1] == 1 && counts[2] == 1 ? 1 << 15 : 48;
      this->Take(array,
        { Box::Of(counts),
          { counts[0] / along + 1, counts[1] / along + 1, counts[2] / along + 1 } });
    }
  }

  bool Tells() const { return this->LengthsDiffer || this->DirectionsDiffer; }

  /// One constant vector could as well be an applied field, unless it is a unit vector or labelled
  /// so.
  bool IsMagnetization(Magnetization byName) const
  {
    const bool isUnit = this->First && std::abs(LengthOf(*this->First) - 1) <= Tolerance;
    return !this->LengthsDiffer &&
      (this->DirectionsDiffer || (this->First && byName == Magnetization::Labelled) ||
        (isUnit && this->Count > 1));
  }

private:
  /// Text files round their numbers.
  static constexpr double Tolerance = 2e-3;

  void Take(const Array& array, const Selection& samples)
  {
    const std::vector<double> values = ValueReader().ReadNumbers(array, samples);
    this->Count = std::max(this->Count, samples.Size());
    for (std::size_t i = 0; i < values.size(); i += 3)
    {
      const Vector3 vector{ values[i], values[i + 1], values[i + 2] };
      if (Normalized(vector) == Vector3{})
      {
        continue;
      }
      this->First = this->First.value_or(vector);
      const double length = LengthOf(*this->First);
      this->LengthsDiffer =
        this->LengthsDiffer || std::abs(LengthOf(vector) - length) > Tolerance * length;
      // A nearly uniform field has nearly one length too.
      this->DirectionsDiffer = this->DirectionsDiffer ||
        LengthOf(Difference(vector, *this->First)) > 25 * Tolerance * length;
    }
  }

  std::optional<Vector3> First;
  std::uint64_t Count = 0;
  bool LengthsDiffer = false;
  bool DirectionsDiffer = false;
};
}

bool HasVectorsOfOneLength(Timeline& steps, const ArrayInfo& vectors, const Progress& progress)
{
  LengthSample sample;
  for (const std::size_t step :
    std::set<std::size_t>{ 0, steps.StepCount() / 2, steps.StepCount() - 1 })
  {
    try
    {
      Warnings repeatedLater;
      for (const Block& block :
        steps.Describe(std::min(step, steps.StepCount() - 1), progress, repeatedLater).blocks)
      {
        for (const Array& array : block.arrays)
        {
          if (array.name == vectors.name && array.width == 3)
          {
            sample.Take(block, array);
          }
        }
      }
    }
    catch (const Error&)
    {
      continue; // The step says so when it is read.
    }
    if (sample.Tells())
    {
      break;
    }
  }
  return sample.IsMagnetization(vectors.magnetization);
}
}
