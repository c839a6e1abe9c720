// SPDX-License-Identifier: BSD-3-Clause
#include "Pipeline/Cells.h"

#include "Magnetism/Direction.h"

#include <vtkCellArray.h>
#include <vtkUnsignedCharArray.h>
#include <vtkUnstructuredGrid.h>

#include <numeric>

namespace fieldreaders
{
namespace
{
unsigned char CellTypeOf(CellShape shape)
{
  switch (shape)
  {
    case CellShape::Vertex:
      return VTK_VERTEX;
    case CellShape::Line:
      return VTK_LINE;
    case CellShape::Triangle:
      return VTK_TRIANGLE;
    case CellShape::Quad:
      return VTK_QUAD;
    case CellShape::Tetrahedron:
      return VTK_TETRA;
    default:
      return VTK_HEXAHEDRON;
  }
}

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

ScalarType IndexType(std::uint64_t corners, std::uint64_t points)
{
  return std::max(corners, points) < VTK_INT_MAX ? ScalarType::Int32 : ScalarType::Int64;
}

void SetCells(vtkUnstructuredGrid* grid, CellShape shape, vtkDataArray* corners)
{
  corners->SetNumberOfComponents(1);
  const std::int64_t size = CornersOf(shape);
  const std::int64_t count = corners->GetNumberOfValues() / size;
  const DataArrayPtr offsets =
    NewArray(corners->GetDataTypeSize() == 4 ? ScalarType::Int32 : ScalarType::Int64, 1, count + 1);
  WithIndices(offsets,
    [&](auto* values)
    {
      ForRanges(count + 1, sizeof(*values), {},
        [&](std::int64_t begin, std::int64_t end)
        {
          for (std::int64_t i = begin; i < end; ++i)
          {
            values[i] = i * size;
          }
        });
    });
  const DataArrayPtr types = NewArray(ScalarType::UInt8, 1, count);
  std::fill_n(ValuesOf<unsigned char>(types), count, CellTypeOf(shape));
  const vtkNew<vtkCellArray> cells;
  cells->SetData(offsets.Get(), corners);
  grid->SetCells(vtkUnsignedCharArray::SafeDownCast(types), cells);
}

DataArrayPtr VertexCorners(std::int64_t count)
{
  DataArrayPtr corners = NewArray(IndexType(count, count), 1, count);
  WithIndices(corners, [&](auto* values) { std::iota(values, values + count, 0); });
  return corners;
}

void OrderCorners(
  CellShape shape, vtkDataArray* corners, vtkDataArray* positions, const Progress& progress)
{
  const std::int64_t size = CornersOf(shape);
  if (size < 4)
  {
    return;
  }
  const auto orderAll = [&](auto* indices, const auto* points)
  {
    ForRanges(corners->GetNumberOfValues() / size, 64, progress,
      [&](std::int64_t begin, std::int64_t end)
      {
        for (std::int64_t cell = begin; cell < end; ++cell)
        {
          OrderCell(shape, indices + cell * size, points);
        }
      });
  };
  WithIndices(corners,
    [&](auto* indices)
    { WithReals(positions, [&](const auto* points) { orderAll(indices, points); }); });
}

std::pair<CellShape, DataArrayPtr> LatticeCells(const Index3& points, bool isLeftHanded)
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
  DataArrayPtr corners =
    NewArray(IndexType(cells.Size() * size, Product(points)), size, cells.Size());
  WithIndices(corners,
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
  return { shape, corners };
}

bool IsLeftHanded(const Index3& points, vtkDataArray* positions)
{
  double volume = 0;
  WithReals(positions,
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
