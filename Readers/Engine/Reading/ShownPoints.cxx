// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Reading/ShownPoints.h"

#include "Core/System/Memory.h"
#include "Engine/Reading/Subset.h"

#include <algorithm>

namespace fieldreaders
{
namespace
{
/// A set of axes, one bit for each. A cell is known by its lowest corner and the axes that it
/// spans.
using AxisSet = unsigned;
constexpr AxisSet AxisSets = 8;

constexpr bool HasBit(unsigned bits, unsigned place)
{
  return (bits >> place & 1U) != 0;
}

/// Tells which cells of any dimension have no hidden corner.
class WholeCells
{
public:
  explicit WholeCells(const DataSet& image)
    : Counts(image.extent.Lengths())
    , Steps{ 1, this->Counts[0], this->Counts[0] * this->Counts[1] }
    , Whole(image.extent.Size())
  {
    for (auto point = static_cast<std::int64_t>(this->Whole.size()); point-- > 0;)
    {
      const Index3 index = IndexAt(point, this->Counts);
      unsigned whole = image.points.Has(point, flags::HiddenPoint) ? 0 : 1;
      for (unsigned axis = 0; axis < 3; ++axis)
      {
        if (index[axis] + 1 < this->Counts[axis])
        {
          // Two whole cells that face each other along the axis make one that spans it too.
          whole |= (whole & this->Whole[point + this->Steps[axis]]) << (1U << axis);
        }
      }
      this->Whole[point] = static_cast<std::uint8_t>(whole);
    }
  }

  /// Whether the cell is whole, and no side of a larger one that is.
  bool IsLargest(const Index3& index, AxisSet axes) const
  {
    const std::int64_t point = FlatIndex(index, this->Counts);
    bool isLargest = HasBit(this->Whole[point], axes);
    for (unsigned axis = 0; isLargest && axis < 3; ++axis)
    {
      const AxisSet more = axes | 1U << axis;
      const std::int64_t before = index[axis] > 0 ? point - this->Steps[axis] : point;
      isLargest = more == axes || !HasBit(this->Whole[point] | this->Whole[before], more);
    }
    return isLargest;
  }

  /// Appends the cell's corners, in the order that goes round its faces.
  CellShape AppendCorners(
    const Index3& index, AxisSet axes, std::vector<std::int64_t>& corners) const
  {
    std::array<std::int64_t, 3> edges{};
    std::size_t dimensions = 0;
    for (unsigned axis = 0; axis < 3; ++axis)
    {
      if (HasBit(axes, axis))
      {
        edges[dimensions++] = this->Steps[axis];
      }
    }
    const auto [i, j, k] = edges;
    const std::array<std::int64_t, 8> offsets{ 0, i, i + j, j, k, i + k, i + j + k, j + k };
    for (std::size_t corner = 0; corner < std::size_t{ 1 } << dimensions; ++corner)
    {
      corners.push_back(FlatIndex(index, this->Counts) + offsets[corner]);
    }
    return std::array{ CellShape::Vertex, CellShape::Line, CellShape::Quad,
      CellShape::Hexahedron }[dimensions];
  }

private:
  Index3 Counts;
  Index3 Steps;
  /// For each point, a bit for each AxisSet.
  std::vector<std::uint8_t> Whole;
};

DataArray IndexArrayOf(const std::vector<std::int64_t>& indices, ScalarType type, const Job& job)
{
  DataArray array = job.NewArray(type, 1, indices.size());
  array.VisitIndices([&](auto* values) { std::copy(indices.begin(), indices.end(), values); });
  return array;
}
}

DataSet JoinShownPoints(const DataSet& image, const Job& job)
{
  constexpr std::uint64_t bytesPerPoint = 128;
  RequireMemory(SaturatingProduct(image.extent.Size(), bytesPerPoint));
  const WholeCells cells(image);
  const Box imageCells = image.Indices(Centering::Cell);
  const Index3 wholeCells = CellsBetween(image.wholeExtent.Lengths());

  DataSet grid;
  grid.kind = MeshKind::UnstructuredGrid;
  std::vector<std::int64_t> corners;
  std::vector<std::int64_t> offsets{ 0 };
  // A cell belongs to the piece that has the image's cell at its lowest corner.
  std::vector<std::int64_t> owners;
  ForEachIndex(image.extent,
    [&](const Index3& point)
    {
      Index3 owner = point;
      for (int axis = 0; axis < 3; ++axis)
      {
        owner[axis] = std::min(point[axis], wholeCells[axis] - 1);
      }
      const Index3 index = Offset(point, image.extent.begin);
      for (AxisSet axes = 0; axes < AxisSets; ++axes)
      {
        if (cells.IsLargest(index, axes) && imageCells.Contains(owner))
        {
          grid.shape = std::max(grid.shape, cells.AppendCorners(index, axes, corners));
          offsets.push_back(static_cast<std::int64_t>(corners.size()));
          owners.push_back(FlatIndex(Offset(owner, imageCells.begin), imageCells.Lengths()));
        }
      }
    });

  const ScalarType type = IndexType(corners.size(), image.extent.Size());
  grid.cellLists = { { IndexArrayOf(offsets, type, job), IndexArrayOf(corners, type, job) } };
  const std::vector<std::int64_t> points = Renumber(grid.cellLists.front().corners);
  grid.positions = job.NewArray(ScalarType::Float64, 3, points.size());
  for (std::size_t i = 0; i < points.size(); ++i)
  {
    const Vector3 position = image.PointAt(points[i]);
    std::copy(position.begin(), position.end(), grid.positions.Values<double>() + 3 * i);
  }
  grid.points = PickAttributes(image.points, points, job);
  for (std::size_t cell = 0; cell < owners.size(); ++cell)
  {
    if (image.cells.Has(owners[cell], flags::Duplicate))
    {
      grid.Flags(Centering::Cell, job)[cell] = flags::Duplicate;
    }
  }
  return grid;
}
}
