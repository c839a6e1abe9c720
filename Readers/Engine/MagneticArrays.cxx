// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/MagneticArrays.h"

#include "Engine/Display/Layers.h"
#include "Model/Vectors.h"
#include "Values/ValueReader.h"

#include <algorithm>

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

bool HasTexture(const RunMetadata& metadata, const Subgrid& grid)
{
  const Centering centering = metadata.firstBlock->SampleCentering();
  return metadata.kind == MeshKind::Image && metadata.isSteady &&
    NeedsTexture(
      centering == Centering::Cell ? CellsBetween(grid.Points()) : grid.Points(), centering);
}
}

void MagneticArrays::Find(Timeline& steps, const Progress& progress)
{
  const std::vector<AvailableArray>& arrays = steps.GetMetadata().arrays;
  const auto likeliest = std::max_element(arrays.begin(), arrays.end(),
    [](const ArrayInfo& a, const ArrayInfo& b) { return a.magnetization < b.magnetization; });
  if (this->Vectors || likeliest == arrays.end() || likeliest->magnetization == Magnetization::No)
  {
    return;
  }
  ArrayInfo vectors = *likeliest; // Sampling may list the steps again.
  if (vectors.magnetization == Magnetization::Yes ||
    HasVectorsOfOneLength(steps, vectors, progress))
  {
    this->Vectors = std::move(vectors);
  }
}

void MagneticArrays::AddAvailableArrays(std::vector<AvailableArray>& offers,
  const RunMetadata& metadata, const std::optional<Subgrid>& drawn) const
{
  if (!this->Vectors)
  {
    return;
  }
  const auto add = [&](const char* name, ScalarType type, int width, bool isOn)
  {
    // mumax3 calls its own array m, and that is a unit vector already.
    if (std::none_of(
          offers.begin(), offers.end(), [&](const ArrayInfo& own) { return own.name == name; }))
    {
      offers.push_back({ { name, width == 1 ? "degrees" : "", this->Vectors->centering, type, width,
                           Magnetization::No, {} },
        false, isOn });
    }
  };
  add(derived::ColorWheel, ScalarType::UInt8, 3, true);
  add(derived::UnitVector, this->Vectors->type, 3, false);
  add(derived::InPlaneAngle, this->Vectors->type, 1, false);
  add(derived::PolarAngle, this->Vectors->type, 1, false);
  if (drawn && !this->RemovesEmptyCells() && HasTexture(metadata, *drawn))
  {
    add(derived::FilmTexture, ScalarType::UInt8, 4, true);
  }
}

Derivation MagneticArrays::DerivationFor(
  Block& block, std::vector<std::string> wanted, bool hidesEmptyCells) const
{
  const auto own = std::find_if(block.arrays.begin(), block.arrays.end(),
    [&](const Array& array)
    {
      return array.magnetization == Magnetization::Yes ||
        (this->Vectors && array.magnetization != Magnetization::No &&
          array.name == this->Vectors->name);
    });
  if (own == block.arrays.end())
  {
    return {};
  }
  Derivation derivation{ own->name, own->centering, std::move(wanted), {} };
  if ((hidesEmptyCells && this->Settings.hideEmptyCells) || this->RemovesEmptyCells())
  {
    derivation.hideWhereZero = { own->name };
  }
  if (own->magnetization != Magnetization::Yes)
  {
    block.fieldData.push_back(
      { "IsMagnetization", std::vector<std::string>{ "Yes, since its vectors have one length" } });
  }
  return derivation;
}

void MagneticArrays::TakeEmptyCellsFrom(const Array& sibling, Derivation& derivation) const
{
  if (sibling.magnetization == Magnetization::Yes && !derivation.hideWhereZero.empty() &&
    this->Settings.magnetizationIsAutomatic)
  {
    derivation.hideWhereZero.push_back(sibling.name);
  }
}
}
