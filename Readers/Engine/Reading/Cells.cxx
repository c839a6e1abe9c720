// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Reading/Cells.h"

#include "Core/System/Threads.h"
#include "Model/Vectors.h"

#include <algorithm>

namespace fieldreaders
{
namespace
{

template <class Real>
double TripleProduct(
  const Real* positions, std::int64_t origin, std::int64_t a, std::int64_t b, std::int64_t c)
{
  const auto at = [&](std::int64_t point) {
    return Vector3{ positions[3 * point], positions[3 * point + 1], positions[3 * point + 2] };
  };
  return Dot(Difference(at(a), at(origin)),
    Cross(Difference(at(b), at(origin)), Difference(at(c), at(origin))));
}

template <class Index, class Real>
void OrderHexahedron(Index* c, const Real* positions)
{
  // All eight corners vote, since a collapsed edge leaves some without a volume.
  double volume = 0;
  for (unsigned corner = 0; corner < 8; ++corner)
  {
    const bool isMirrored = ((corner ^ corner >> 1U ^ corner >> 2U) & 1U) != 0;
    volume += (isMirrored ? -1 : 1) *
      TripleProduct(positions, c[corner], c[corner ^ 4U], c[corner ^ 2U], c[corner ^ 1U]);
  }
  const std::array<Index, 8> ordered{ c[0], c[4], c[6], c[2], c[1], c[5], c[7], c[3] };
  std::rotate_copy(ordered.begin(), ordered.begin() + (volume < 0 ? 4 : 0), ordered.end(), c);
}

template <class Index, class Real>
void OrderCell(CellShape shape, Index* c, const Real* positions)
{
  if (shape == CellShape::Hexahedron)
  {
    OrderHexahedron(c, positions);
    return;
  }
  // Orientation is often random, so this swap is done without a branch.
  const std::size_t swaps =
    shape == CellShape::Quad || TripleProduct(positions, c[0], c[1], c[2], c[3]) < 0 ? 1 : 0;
  std::swap(c[2], c[2 + swaps]);
}
}

void OrderCorners(
  CellShape shape, const DataArray& corners, const DataArray& positions, const Progress& progress)
{
  const std::int64_t size = CornersOf(shape);
  if (size < 4)
  {
    return;
  }
  const auto orderAll = [&](auto* indices, const auto* points)
  {
    ForRanges(corners.count * corners.width / size, 64, progress,
      [&](std::int64_t begin, std::int64_t end)
      {
        for (std::int64_t cell = begin; cell < end; ++cell)
        {
          OrderCell(shape, indices + cell * size, points);
        }
      });
  };
  corners.VisitIndices([&](auto* indices)
    { positions.VisitReals([&](const auto* points) { orderAll(indices, points); }); });
}

void SetLatticeCells(DataSet& data, const Index3& points, bool isLeftHanded, const Job& job)
{
  std::vector<std::int64_t> steps;
  for (int axis = 0; axis < 3; ++axis)
  {
    Index3 unit{};
    unit[axis] = 1;
    if (points[axis] > 1)
    {
      steps.push_back(FlatIndex(unit, points));
    }
  }
  const CellShape shape = std::array{ CellShape::Vertex, CellShape::Line, CellShape::Quad,
    CellShape::Hexahedron }[steps.size()];
  steps.resize(3);
  const auto [i, j, k] = std::array{ steps[0], steps[1], steps[2] };
  std::array<std::int64_t, 8> offsets{ 0, i, i + j, j, k, i + k, i + j + k, j + k };
  if (isLeftHanded)
  {
    std::rotate(offsets.begin(), offsets.begin() + 4, offsets.end());
  }

  const Box cells = Box::Of(CellsBetween(points));
  const int size = CornersOf(shape);
  const DataArray corners =
    job.NewArray(IndexType(cells.Size() * size, Product(points)), 1, cells.Size() * size);
  corners.VisitIndices(
    [&](auto* next)
    {
      ForEachIndex(cells,
        [&](const Index3& cell)
        {
          for (int corner = 0; corner < size; ++corner)
          {
            *next++ = FlatIndex(cell, points) + offsets[corner];
          }
        });
    });
  data.SetCells(shape, corners, job);
}

bool IsLeftHanded(const Index3& points, const DataArray& positions)
{
  double volume = 0;
  positions.VisitReals(
    [&](const auto* values)
    {
      ForEachIndex(Box::Of({ points[0] - 1, points[1] - 1, points[2] - 1 }),
        [&](const Index3& cell)
        {
          const std::int64_t origin = FlatIndex(cell, points);
          volume += TripleProduct(
            values, origin, origin + 1, origin + points[0], origin + points[0] * points[1]);
        });
    });
  return volume < 0;
}
}
