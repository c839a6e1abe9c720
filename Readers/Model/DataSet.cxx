// SPDX-License-Identifier: BSD-3-Clause
#include "Model/DataSet.h"

#include "Core/System/Threads.h"
#include "Model/Frame.h"
#include "Model/Vectors.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace fieldreaders
{
void DataSetAttributes::Add(DataArray array)
{
  if (!array.texts && (array.width == 1 || array.width == 3))
  {
    const ArrayUse use = array.width == 1 ? ArrayUse::Scalars : ArrayUse::Vectors;
    const bool isTaken = std::any_of(
      arrays.begin(), arrays.end(), [&](const DataArray& other) { return other.use == use; });
    array.use = isTaken ? ArrayUse::None : use;
  }
  arrays.push_back(std::move(array));
}

std::int64_t DataSet::Count(Centering centering) const
{
  if (IsStructured(kind))
  {
    return static_cast<std::int64_t>(Indices(centering).Size());
  }
  if (centering == Centering::Point)
  {
    return kind == MeshKind::Table && !points.arrays.empty() ? points.arrays.front().count
                                                             : positions.count;
  }
  std::int64_t count = 0;
  for (const CellList& list : cellLists)
  {
    count += list.Count();
  }
  return count;
}

Box DataSet::Indices(Centering centering) const
{
  Box box = extent;
  for (int axis = 0; centering == Centering::Cell && axis < 3; ++axis)
  {
    if (box.Length(axis) > 1)
    {
      --box.end[axis];
    }
  }
  return box;
}

Vector3 DataSet::PointAt(std::int64_t point) const
{
  if (positions)
  {
    return positions.VectorAt(point);
  }
  const Index3 index = IndexAt(point, extent.Lengths());
  if (kind == MeshKind::RectilinearGrid)
  {
    return { axes[0].At(index[0]), axes[1].At(index[1]), axes[2].At(index[2]) };
  }
  Vector3 along{};
  for (int axis = 0; axis < 3; ++axis)
  {
    along[axis] = spacing[axis] * static_cast<double>(extent.begin[axis] + index[axis]);
  }
  return { origin[0] + Dot(direction[0], along), origin[1] + Dot(direction[1], along),
    origin[2] + Dot(direction[2], along) };
}

void DataSet::CornersOf(std::int64_t cell, std::vector<std::int64_t>& corners) const
{
  corners.clear();
  if (IsStructured(kind))
  {
    const Index3 counts = extent.Lengths();
    const Index3 first = IndexAt(cell, CellsBetween(counts));
    ForEachIndex(
      Box{ first, { first[0] + 2, first[1] + 2, first[2] + 2 } }.Intersection(Box::Of(counts)),
      [&](const Index3& corner) { corners.push_back(FlatIndex(corner, counts)); });
    return;
  }
  auto list = cellLists.begin();
  for (; cell >= list->Count(); ++list)
  {
    cell -= list->Count();
  }
  for (std::int64_t at = list->offsets.IndexAt(cell), end = list->offsets.IndexAt(cell + 1);
       at < end; ++at)
  {
    corners.push_back(list->corners.IndexAt(at));
  }
}

std::array<Vector3, 2> DataSet::Bounds() const
{
  constexpr double most = std::numeric_limits<double>::max();
  std::array<Vector3, 2> bounds{ { { most, most, most }, { -most, -most, -most } } };
  const auto include = [&](std::int64_t point)
  {
    const Vector3 position = PointAt(point);
    for (int axis = 0; axis < 3 && std::isfinite(position[0] + position[1] + position[2]); ++axis)
    {
      bounds[0][axis] = std::min(bounds[0][axis], position[axis]);
      bounds[1][axis] = std::max(bounds[1][axis], position[axis]);
    }
  };
  for (std::int64_t point = 0; point < positions.count; ++point)
  {
    include(point);
  }
  if (!positions && extent.Size() > 0)
  {
    const Index3 counts = extent.Lengths();
    ForEachIndex(Box::Of({ 2, 2, 2 }),
      [&](const Index3& corner)
      {
        include(FlatIndex(
          { corner[0] * (counts[0] - 1), corner[1] * (counts[1] - 1), corner[2] * (counts[2] - 1) },
          counts));
      });
  }
  return bounds;
}

std::optional<double> DataSet::FieldNumber(const std::string& entry) const
{
  const DataArray* array = FindArray(fieldData, entry);
  return array != nullptr && array->count > 0 && !array->texts ? std::optional(array->At(0))
                                                               : std::nullopt;
}

std::optional<std::string> DataSet::FieldText(const std::string& entry) const
{
  const DataArray* array = FindArray(fieldData, entry);
  return array != nullptr && array->count > 0 && array->texts ? std::optional(array->TextAt(0))
                                                              : std::nullopt;
}

void DataSet::RestoreFieldData(const std::vector<DataArray>& ofSource)
{
  if (FindArray(fieldData, fieldnames::FileArray) != nullptr)
  {
    return;
  }
  for (const DataArray& entry : ofSource)
  {
    if (FindArray(fieldData, entry.name) == nullptr)
    {
      fieldData.push_back(entry);
    }
  }
}

std::uint8_t* DataSet::Flags(Centering centering, const Job& job)
{
  DataArray& array = On(centering).flags;
  if (!array)
  {
    array = job.NewArray(ScalarType::UInt8, 1, Count(centering));
    std::fill_n(array.Values<std::uint8_t>(), array.count, 0);
  }
  return array.Values<std::uint8_t>();
}

void DataSet::SetCells(CellShape cellShape, DataArray corners, const Job& job)
{
  const std::int64_t size = fieldreaders::CornersOf(cellShape);
  corners.count *= corners.width;
  corners.width = 1;
  const DataArray offsets = job.NewArray(corners.type, 1, corners.count / size + 1);
  offsets.VisitIndices(
    [&](auto* values)
    {
      ForRanges(offsets.count, sizeof(*values), {},
        [&](std::int64_t begin, std::int64_t end)
        {
          for (std::int64_t i = begin; i < end; ++i)
          {
            values[i] = static_cast<std::remove_pointer_t<decltype(values)>>(i * size);
          }
        });
    });
  shape = cellShape;
  cellLists = { { offsets, std::move(corners) } };
}

ScalarType IndexType(std::uint64_t corners, std::uint64_t points)
{
  return std::max(corners, points) < std::numeric_limits<std::int32_t>::max() ? ScalarType::Int32
                                                                              : ScalarType::Int64;
}

void SetVertices(DataSet& data, const Job& job)
{
  const std::int64_t count = data.positions.count;
  const DataArray corners = job.NewArray(IndexType(count, count), 1, count);
  corners.VisitIndices([&](auto* values) { std::iota(values, values + count, 0); });
  data.SetCells(CellShape::Vertex, corners, job);
}
}
