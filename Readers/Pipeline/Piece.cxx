// SPDX-License-Identifier: BSD-3-Clause
#include "Pipeline/Piece.h"

#include "Model/Mesh.h"

#include <vtkExtentTranslator.h>
#include <vtkNew.h>

namespace fieldreaders
{
Extent ExtentOf(const Box& points)
{
  Extent extent{};
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    extent[2 * axis] = static_cast<int>(points.begin[axis]);
    extent[2 * axis + 1] = static_cast<int>(points.end[axis] - 1);
  }
  return extent;
}

Box PointsIn(const int* extent)
{
  const auto end = [](int last) { return std::int64_t{ last } + 1; };
  return { { extent[0], extent[2], extent[4] },
    { end(extent[1]), end(extent[3]), end(extent[5]) } };
}

Box Piece::ShareOf(std::int64_t items) const
{
  const auto start = [&](std::int64_t piece)
  { return items / count * piece + std::min(piece, items % count); };
  return Box::Range(start(index), start(index + 1));
}

Box Piece::ShareOf(const Index3& latticePoints, int ghosts) const
{
  Extent whole = ExtentOf(Box::Of(latticePoints));
  Extent share{};
  const vtkNew<vtkExtentTranslator> translator;
  const auto shareWith = [&](int levels)
  {
    translator->PieceToExtentThreadSafe(
      index, count, levels, whole.data(), share.data(), vtkExtentTranslator::BLOCK_MODE, 0);
    return PointsIn(share.data());
  };
  // With few cells to go round, VTK hands out flat pieces, whose faces would count as cells.
  const Box own = shareWith(0);
  for (int axis = 0; axis < 3; ++axis)
  {
    if (own.Length(axis) == 1 && latticePoints[axis] > 1)
    {
      return {};
    }
  }
  return shareWith(ghosts);
}

Box CellsWithin(const Box& points, const Index3& latticePoints)
{
  const Index3 latticeCells = CellsBetween(latticePoints);
  Box cells;
  for (int axis = 0; axis < 3; ++axis)
  {
    cells.begin[axis] = std::min(points.begin[axis], latticeCells[axis] - 1);
    cells.end[axis] = std::max(points.end[axis] - 1, cells.begin[axis] + 1);
  }
  return cells;
}
}
