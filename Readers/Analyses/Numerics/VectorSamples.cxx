// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Numerics/VectorSamples.h"

#include <algorithm>

namespace fieldreaders
{
namespace
{
bool IsVectors(const DataArray& array)
{
  return array.width == 3 && !derived::IsColor(array.name);
}

std::optional<PlacedArray> FindUnnamed(const DataSet& data)
{
  for (const Centering centering : { Centering::Cell, Centering::Point })
  {
    const DataArray* found = nullptr;
    for (const DataArray& array : data.On(centering).arrays)
    {
      found =
        IsVectors(array) && (found == nullptr || array.use == ArrayUse::Vectors) ? &array : found;
    }
    if (found != nullptr)
    {
      return PlacedArray{ *found, centering };
    }
  }
  return std::nullopt;
}
}

VectorSamples::VectorSamples(const DataSet& data, const Options& options)
  : Data(data)
{
  if (data.Count(Centering::Point) == 0)
  {
    return;
  }
  const std::string name = options.Text("Vectors");
  const std::optional<PlacedArray> found =
    name.empty() ? FindUnnamed(data) : FindArray(data, name, options.IsOn(options::PrefersCells));
  if (!found || !IsVectors(found->array))
  {
    throw UsageError(name.empty()
        ? "expected vectors of three components on the input's cells or points, found no vectors"
        : Message("expected vectors of three components, but the input has no such array ",
            Quoted(name)));
  }
  this->Vectors = *found;
}

OptionTable VectorSamples::WithOptions(OptionTable own)
{
  return options::WithArray(
    "Vectors", "The vectors to use; by default the active ones.", std::move(own));
}

std::vector<double> VectorSamples::Shares() const
{
  std::vector<double> shares(this->Count());
  for (std::int64_t sample = 0; sample < this->Count(); ++sample)
  {
    shares[sample] = this->Data.On(this->GetCentering()).Has(sample, flags::Duplicate) ? 0 : 1;
  }
  const std::int64_t cells = this->Data.Count(Centering::Cell);
  bool hasGhosts = false;
  for (std::int64_t cell = 0; this->Data.cells.flags && cell < cells && !hasGhosts; ++cell)
  {
    hasGhosts = this->Data.cells.Has(cell, flags::Duplicate);
  }
  if (this->GetCentering() == Centering::Cell || !hasGhosts || shares.empty())
  {
    return shares;
  }

  std::vector<std::array<int, 2>> ownAndAll(shares.size());
  std::vector<std::int64_t> corners;
  for (std::int64_t cell = 0; cell < cells; ++cell)
  {
    this->Data.CornersOf(cell, corners);
    for (const std::int64_t point : corners)
    {
      ownAndAll[point][0] += this->Data.cells.Has(cell, flags::Duplicate) ? 0 : 1;
      ++ownAndAll[point][1];
    }
  }
  for (std::size_t point = 0; point < shares.size(); ++point)
  {
    const auto [own, all] = ownAndAll[point];
    shares[point] = all > 0 ? static_cast<double>(own) / all : shares[point];
  }
  return shares;
}

Box VectorSamples::Indices() const
{
  return this->Data.kind == MeshKind::Image && this->Count() > 0
    ? this->Data.Indices(this->GetCentering())
    : Box();
}

void RequireImage(const DataSet& data)
{
  if (data.kind != MeshKind::Image)
  {
    throw UsageError("expected a regular grid (an image), found another kind of mesh; Resample To "
                     "Image makes one");
  }
}
}
