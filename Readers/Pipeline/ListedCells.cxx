// SPDX-License-Identifier: BSD-3-Clause
#include "Pipeline/ListedCells.h"

#include "Core/Memory.h"
#include "Pipeline/BlockValues.h"
#include "Pipeline/Cells.h"

#include <vtkUnstructuredGrid.h>

#include <algorithm>

namespace fieldreaders
{
namespace
{
template <class Index>
void CheckRange(
  const Index* indices, std::int64_t count, std::int64_t points, const std::string& path)
{
  ForRanges(count, sizeof(Index), {},
    [&](std::int64_t begin, std::int64_t end)
    {
      Index least = 0;
      Index most = 0;
      for (std::int64_t i = begin; i < end; ++i)
      {
        least = std::min(least, indices[i]);
        most = std::max(most, indices[i]);
      }
      if (least < 0 || most >= points)
      {
        throw Error(path,
          Message("a vertex index is out of range: expected 0 to ", points - 1, ", found ",
            least < 0 ? least : most));
      }
    });
}

DataArrayPtr ReadCorners(const Unstructured& mesh, const Box& cells, const ReadRequest& request)
{
  Array connections = *mesh.connections;
  const bool fitsInt = SizeOf(connections.type) < 4 || connections.type == ScalarType::Int32;
  connections.type =
    fitsInt ? IndexType(cells.Size() * connections.width, mesh.points) : ScalarType::Int64;
  DataArrayPtr corners =
    ReadArrays({ { &connections, cells } }, request.progress.Part(0, 3)).front();
  WithIndices(corners,
    [&](const auto* indices)
    { CheckRange(indices, corners->GetNumberOfValues(), mesh.points, request.path); });
  return corners;
}

/// Numbers the points that occur from 0, and gives what they were.
template <class Index>
std::vector<vtkIdType> Renumber(Index* indices, std::int64_t count)
{
  RequireMemory(count * sizeof(vtkIdType));
  std::vector<vtkIdType> used(indices, indices + count);
  std::sort(used.begin(), used.end());
  used.erase(std::unique(used.begin(), used.end()), used.end());
  used.shrink_to_fit();
  for (std::int64_t i = 0; i < count; ++i)
  {
    indices[i] = std::lower_bound(used.begin(), used.end(), indices[i]) - used.begin();
  }
  return used;
}

BlockValues ReadUsedPoints(
  const Block& block, const Box& cells, vtkDataArray* corners, const Progress& progress)
{
  std::vector<vtkIdType> used = WithIndices(
    corners, [&](auto* indices) { return Renumber(indices, corners->GetNumberOfValues()); });
  const Box points = used.empty() ? Box() : Box::Range(used.front(), used.back() + 1);
  for (vtkIdType& point : used)
  {
    point -= points.begin[0];
  }
  BlockValues values(block, &std::get<Unstructured>(block.mesh).positions, points, cells, progress);
  values.KeepPoints(used);
  return values;
}
}

DataSetPtr ReadListedCells(const Block& block, const ReadRequest& request)
{
  const auto& mesh = std::get<Unstructured>(block.mesh);
  const Box cells = request.piece.ShareOf(mesh.cells);
  const auto grid = vtkSmartPointer<vtkUnstructuredGrid>::New();
  if (!mesh.connections)
  {
    const BlockValues values(block, &mesh.positions, cells, cells, request.progress);
    SetCells(grid, CellShape::Vertex, VertexCorners(cells.Length(0)));
    values.AttachTo(grid);
    return grid;
  }
  const DataArrayPtr corners = ReadCorners(mesh, cells, request);
  const Progress progress = request.progress.Part(1, 3);
  const BlockValues values = request.piece.count > 1
    ? ReadUsedPoints(block, cells, corners, progress)
    : BlockValues(block, &mesh.positions, Box::Range(0, mesh.points), cells, progress);
  OrderCorners(mesh.shape, corners, values.Positions(), request.progress.Part(2, 3));
  SetCells(grid, mesh.shape, corners);
  values.AttachTo(grid);
  return grid;
}
}
