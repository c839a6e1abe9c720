// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Reading/Subset.h"

#include "Core/System/Memory.h"
#include "Core/System/Threads.h"
#include "Engine/Reading/Cells.h"

#include <algorithm>
#include <numeric>

namespace fieldreaders
{
DataSetAttributes PickAttributes(
  const DataSetAttributes& samples, const std::vector<std::int64_t>& kept, const Job& job)
{
  DataSetAttributes picked;
  for (const DataArray& array : samples.arrays)
  {
    picked.arrays.push_back(job.Pick(array, kept));
  }
  const auto isFlagged = [&](std::int64_t sample) { return samples.Has(sample, 0xFF); };
  if (std::any_of(kept.begin(), kept.end(), isFlagged))
  {
    picked.flags = job.Pick(samples.flags, kept);
  }
  return picked;
}

namespace
{
DataSet Subset(const DataSet& whole, const std::vector<std::int64_t>& cells,
  const std::vector<std::int64_t>& loosePoints, const Job& job)
{
  const DataArray& all = whole.cellLists.front().corners;
  const std::int64_t size = CornersOf(whole.shape);
  const DataArray corners = job.NewArray(all.type, 1, cells.size() * size);
  corners.VisitIndices(
    [&](auto* next)
    {
      const auto* from = all.Values<std::remove_pointer_t<decltype(next)>>();
      for (const std::int64_t cell : cells)
      {
        next = std::copy_n(from + cell * size, size, next);
      }
    });
  const std::vector<std::int64_t> points = Renumber(corners, loosePoints);

  DataSet part;
  part.kind = MeshKind::UnstructuredGrid;
  part.positions = job.Pick(whole.positions, points);
  part.SetCells(whole.shape, corners, job);
  part.points = PickAttributes(whole.points, points, job);
  part.cells = PickAttributes(whole.cells, cells, job);
  return part;
}

/// Sets `isUsed` for the corners of the cells from place `first` on.
void MarkCorners(const DataSet& data, const std::vector<std::int64_t>& cells, std::size_t first,
  std::vector<char>& isUsed)
{
  const std::int64_t size = CornersOf(data.shape);
  data.cellLists.front().corners.VisitIndices(
    [&](const auto* corners)
    {
      for (std::size_t i = first; i < cells.size(); ++i)
      {
        std::for_each_n(
          corners + cells[i] * size, size, [&](std::int64_t point) { isUsed[point] = 1; });
      }
    });
}

/// The points of no cell. The first piece has them, so that all pieces together have all points.
std::vector<std::int64_t> LoosePoints(const DataSet& data)
{
  std::vector<char> isUsed(data.positions.count);
  const DataArray& corners = data.cellLists.front().corners;
  corners.VisitIndices([&](const auto* points)
    { std::for_each_n(points, corners.count, [&](std::int64_t point) { isUsed[point] = 1; }); });
  std::vector<std::int64_t> loose;
  for (std::int64_t point = 0; point < data.positions.count; ++point)
  {
    if (isUsed[point] == 0)
    {
      loose.push_back(point);
    }
  }
  return loose;
}
}

std::vector<std::int64_t> Renumber(
  const DataArray& corners, const std::vector<std::int64_t>& alsoKept)
{
  return corners.VisitIndices(
    [&](auto* indices)
    {
      using Index = std::remove_pointer_t<decltype(indices)>;
      const std::int64_t count = corners.count * corners.width;
      std::int64_t end = alsoKept.empty() ? 0 : alsoKept.back() + 1;
      for (std::int64_t i = 0; i < count; ++i)
      {
        end = std::max<std::int64_t>(end, indices[i] + std::int64_t{ 1 });
      }
      RequireMemory(SaturatingProduct(end, sizeof(Index)));
      std::vector<Index> numbers(end);
      std::for_each_n(indices, count, [&](Index point) { numbers[point] = 1; });
      std::for_each(
        alsoKept.begin(), alsoKept.end(), [&](std::int64_t point) { numbers[point] = 1; });
      std::vector<std::int64_t> used;
      for (std::int64_t point = 0; point < end; ++point)
      {
        if (numbers[point] != 0)
        {
          numbers[point] = static_cast<Index>(used.size());
          used.push_back(point);
        }
      }
      ForRanges(count, sizeof(Index), {},
        [&](std::int64_t first, std::int64_t last)
        {
          std::transform(indices + first, indices + last, indices + first,
            [&](Index point) { return numbers[point]; });
        });
      return used;
    });
}

DataSet PieceWithGhosts(const DataSet& whole, const Piece& piece, const Job& job)
{
  const std::int64_t count = whole.Count(Centering::Cell);
  const std::int64_t size = CornersOf(whole.shape);
  const Box share = piece.ShareOf(count);
  std::vector<std::int64_t> cells(share.Size());
  std::iota(cells.begin(), cells.end(), share.begin[0]);
  std::vector<char> isTaken(count);
  std::fill(isTaken.begin() + share.begin[0], isTaken.begin() + share.end[0], 1);
  std::vector<char> isReached(whole.positions.count);
  std::size_t marked = 0;
  for (int level = 0; level < piece.ghostLevels && marked < cells.size(); ++level)
  {
    MarkCorners(whole, cells, std::exchange(marked, cells.size()), isReached);
    whole.cellLists.front().corners.VisitIndices(
      [&](const auto* corners)
      {
        for (std::int64_t cell = 0; cell < count; ++cell)
        {
          if (isTaken[cell] == 0 &&
            std::any_of(corners + cell * size, corners + (cell + 1) * size,
              [&](std::int64_t point) { return isReached[point] != 0; }))
          {
            isTaken[cell] = 1;
            cells.push_back(cell);
          }
        }
      });
  }

  DataSet part =
    Subset(whole, cells, piece.index == 0 ? LoosePoints(whole) : std::vector<std::int64_t>(), job);
  std::uint8_t* cellFlags = part.Flags(Centering::Cell, job);
  std::uint8_t* pointFlags = part.Flags(Centering::Point, job);
  const DataArray& corners = part.cellLists.front().corners;
  // The ghosts come last, so going backwards leaves those points flagged that only they use.
  for (auto cell = static_cast<std::int64_t>(cells.size()); cell-- > 0;)
  {
    const std::uint8_t flag = cell < share.Length(0) ? 0 : flags::Duplicate;
    cellFlags[cell] |= flag;
    for (std::int64_t corner = cell * size; corner < (cell + 1) * size; ++corner)
    {
      std::uint8_t& point = pointFlags[corners.IndexAt(corner)];
      point = (point & ~flags::Duplicate) | flag;
    }
  }
  return part;
}

DataSet WithoutHiddenCells(DataSet data, const Job& job)
{
  const std::int64_t count = data.Count(Centering::Cell);
  if (count == 0)
  {
    data.kind = MeshKind::UnstructuredGrid;
    return data;
  }
  if (data.kind == MeshKind::Image)
  {
    const DataArray positions = job.NewArray(ScalarType::Float64, 3, data.extent.Size());
    for (std::int64_t point = 0; point < positions.count; ++point)
    {
      const Vector3 position = data.PointAt(point);
      std::copy(position.begin(), position.end(), positions.Values<double>() + 3 * point);
    }
    data.positions = positions;
    SetLatticeCells(data, data.extent.Lengths(), false, job);
  }
  std::vector<std::int64_t> shown;
  for (std::int64_t cell = 0; cell < count; ++cell)
  {
    if (!data.cells.Has(cell, flags::HiddenCell))
    {
      shown.push_back(cell);
    }
  }
  return Subset(data, shown, {}, job);
}
}
