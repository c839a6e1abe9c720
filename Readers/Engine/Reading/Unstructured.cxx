// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Reading/Unstructured.h"

#include "Core/System/Threads.h"
#include "Engine/Reading/ArrayReading.h"
#include "Engine/Reading/Cells.h"
#include "Engine/Reading/Subset.h"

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

/// The corners as one list of single values, which is how hosts keep them.
DataArray ReadCorners(const Unstructured& mesh, const Box& cells, const std::string& path, Job job)
{
  Array connections = *mesh.connections;
  const bool fitsInt = SizeOf(connections.type) < 4 || connections.type == ScalarType::Int32;
  connections.type =
    fitsInt ? IndexType(cells.Size() * connections.width, mesh.points) : ScalarType::Int64;
  job.allocator = [allocate = job.allocator](ScalarType type, int width, std::int64_t count)
  { return allocate(type, 1, count * width); };
  DataArray corners = ReadArrays({ { &connections, cells } }, false, job).front();
  corners.VisitIndices([&](const auto* indices)
    { CheckRange(indices, corners.count * corners.width, mesh.points, path); });
  return corners;
}

BlockValues ReadUsedPoints(
  const Block& block, const Box& cells, const DataArray& corners, bool wantsRanges, const Job& job)
{
  std::vector<std::int64_t> used = Renumber(corners);
  const Box points = used.empty() ? Box() : Box::Range(used.front(), used.back() + 1);
  for (std::int64_t& point : used)
  {
    point -= points.begin[0];
  }
  BlockValues values(
    block, &std::get<Unstructured>(block.mesh).positions, points, cells, wantsRanges, job);
  values.KeepPoints(used, job);
  return values;
}
}

DataSet ReadUnstructured(const Block& block, const BlockRequest& request, const Job& job)
{
  const auto& mesh = std::get<Unstructured>(block.mesh);
  DataSet data;
  data.kind = MeshKind::UnstructuredGrid;
  if (mesh.isIndivisible && request.piece.index > 0)
  {
    return data;
  }
  // Any cell may be a neighbor, so ghosts cost a read of all.
  const bool needsAll = mesh.isIndivisible || (mesh.connections && request.piece.HasGhosts());
  const Piece piece = needsAll ? Piece() : request.piece;
  const Box cells = piece.ShareOf(mesh.cells);
  if (!mesh.connections)
  {
    const BlockValues values(block, &mesh.positions, cells, cells, request.wantsRanges, job);
    data.positions = values.Positions();
    SetVertices(data, job);
    values.AddTo(data, job);
    return data;
  }

  const DataArray corners = ReadCorners(mesh, cells, request.path, job.Part(0, 3));
  const BlockValues values = piece.count > 1
    ? ReadUsedPoints(block, cells, corners, request.wantsRanges, job.Part(1, 3))
    : BlockValues(block, &mesh.positions, Box::Range(0, mesh.points), cells, request.wantsRanges,
        job.Part(1, 3));
  data.positions = values.Positions();
  OrderCorners(mesh.shape, corners, data.positions, job.progress.Part(2, 3));
  data.SetCells(mesh.shape, corners, job);
  values.AddTo(data, job);
  return request.piece.HasGhosts() ? PieceWithGhosts(data, request.piece, job) : data;
}
}
