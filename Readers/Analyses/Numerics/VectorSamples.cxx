// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Numerics/VectorSamples.h"

#include "Model/Vectors.h"

#include <algorithm>

namespace fieldreaders
{
namespace
{
bool IsVectors(const DataArray& array)
{
  return array.width == 3 && !derived::IsColor(array.name);
}

/// The active vectors, wherever they lie, or else the first that are no colors or normals.
std::optional<PlacedArray> ChooseVectors(const DataSet& data)
{
  for (const ArrayUse use : { ArrayUse::Vectors, ArrayUse::Scalars, ArrayUse::None })
  {
    const auto suits = [use](const DataArray& array)
    { return IsVectors(array) && array.use == use; };
    if (std::optional<PlacedArray> found = FindArray(data, suits))
    {
      return found;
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
    name.empty() ? ChooseVectors(data) : FindArray(data, name, options.IsOn(options::PrefersCells));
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
  return options::WithArray("Vectors",
    "The vectors to use. Automatic takes the input's active vectors, or else its first ones.",
    std::move(own));
}

bool VectorSamples::HasGhosts() const
{
  const auto hasAny = [](const DataArray& marks)
  {
    return marks &&
      std::any_of(marks.Values<std::uint8_t>(), marks.Values<std::uint8_t>() + marks.count,
        [](std::uint8_t mark) { return (mark & flags::Duplicate) != 0; });
  };
  return hasAny(this->Data.cells.flags) || hasAny(this->Data.points.flags);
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

Vector3 VectorSamples::PositionAt(const Vector3& index) const
{
  Vector3 along{};
  for (int axis = 0; axis < 3; ++axis)
  {
    const bool isCentered =
      this->GetCentering() == Centering::Cell && this->Data.extent.Length(axis) > 1;
    along[axis] = this->Data.spacing[axis] *
      (static_cast<double>(this->Data.extent.begin[axis]) + index[axis] + (isCentered ? 0.5 : 0));
  }
  const std::array<Vector3, 3>& rows = this->Data.direction;
  return Moved(
    this->Data.origin, { Dot(rows[0], along), Dot(rows[1], along), Dot(rows[2], along) });
}

Error VectorSamples::NotFinite() const
{
  return UsageError(Message("expected finite vectors in ", Quoted(this->GetArray().name),
    ", found NaN or infinity; use frames from before the solver diverged, and mark empty "
    "cells with zeros"));
}

double Handedness(const DataSet& image)
{
  const std::array<Vector3, 3>& rows = image.direction;
  return std::copysign(1.0,
    image.spacing[0] * image.spacing[1] * image.spacing[2] * Dot(rows[0], Cross(rows[1], rows[2])));
}

void RequireImage(const DataSet& data)
{
  if (data.kind != MeshKind::Image)
  {
    throw UsageError(
      "expected a regular grid (an image), found another kind of mesh; untick Remove "
      "Empty Cells on the reader, or apply Resample To Image");
  }
}
}
