// SPDX-License-Identifier: BSD-3-Clause
#include "Model/Mesh.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace fieldreaders
{
Unstructured Scattered(std::int64_t points, Array positions)
{
  Unstructured mesh;
  mesh.points = points;
  mesh.cells = points;
  mesh.positions = std::move(positions);
  return mesh;
}

MeshKind KindOf(const Mesh& mesh)
{
  if (std::holds_alternative<Uniform>(mesh))
  {
    return MeshKind::Image;
  }
  if (std::holds_alternative<Rectilinear>(mesh))
  {
    return MeshKind::RectilinearGrid;
  }
  if (std::holds_alternative<Rows>(mesh))
  {
    return MeshKind::Table;
  }
  const auto* lattice = std::get_if<Curvilinear>(&mesh);
  return lattice != nullptr && !lattice->listsCells ? MeshKind::StructuredGrid
                                                    : MeshKind::UnstructuredGrid;
}

int CornersOf(CellShape shape)
{
  constexpr std::array<int, 6> corners{ 1, 2, 3, 4, 4, 8 };
  return corners[static_cast<std::size_t>(shape)];
}

Index3 CellsBetween(const Index3& points)
{
  Index3 cells = points;
  for (std::int64_t& count : cells)
  {
    count = count > 1 ? count - 1 : count;
  }
  return cells;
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

Index3 SampleCounts(const Mesh& mesh, Centering centering)
{
  if (const auto* rows = std::get_if<Rows>(&mesh))
  {
    return { rows->count, 1, 1 };
  }
  if (const auto* listed = std::get_if<Unstructured>(&mesh))
  {
    return { centering == Centering::Point ? listed->points : listed->cells, 1, 1 };
  }
  Index3 points{};
  if (const auto* rectilinear = std::get_if<Rectilinear>(&mesh))
  {
    for (int axis = 0; axis < 3; ++axis)
    {
      points[axis] = static_cast<std::int64_t>(rectilinear->axes[axis]->size());
    }
  }
  else
  {
    const auto* uniform = std::get_if<Uniform>(&mesh);
    points = uniform != nullptr ? uniform->points : std::get<Curvilinear>(mesh).points;
  }
  return centering == Centering::Point ? points : CellsBetween(points);
}

bool IsMonotonic(const std::vector<double>& numbers)
{
  return std::all_of(numbers.begin(), numbers.end(), [](double x) { return std::isfinite(x); }) &&
    (std::is_sorted(numbers.begin(), numbers.end()) ||
      std::is_sorted(numbers.rbegin(), numbers.rend()));
}

SharedNumbers Share(std::vector<double> numbers)
{
  return std::make_shared<const std::vector<double>>(std::move(numbers));
}
}
