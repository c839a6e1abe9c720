// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Display/MeshGeometry.h"

#include "Engine/Display/Distribution.h"
#include "Model/Vectors.h"

namespace fieldreaders
{
namespace
{
bool LiesInOnePlane(const DataSet& data)
{
  const std::int64_t count = data.positions.count;
  std::vector<Vector3> offsets;
  for (std::int64_t point = 0; point < count; point += count / 500 + 1)
  {
    offsets.push_back(Difference(data.PointAt(point), data.PointAt(0)));
  }
  const auto longest = [&](const std::function<Vector3(const Vector3&)>& make)
  {
    Vector3 best{};
    for (const Vector3& offset : offsets)
    {
      if (LengthOf(make(offset)) > LengthOf(best))
      {
        best = make(offset);
      }
    }
    return best;
  };
  const Vector3 along = longest([](const Vector3& offset) { return offset; });
  const Vector3 normal =
    Normalized(longest([&](const Vector3& offset) { return Cross(along, offset); }));
  return std::all_of(offsets.begin(), offsets.end(),
    [&](const Vector3& offset) { return std::abs(Dot(normal, offset)) <= 1e-4 * LengthOf(along); });
}
}

MeshGeometry::MeshGeometry(const std::vector<const DataSet*>& blocks, const Ranks& ranks)
{
  // The low corner negated, the high corner, the corners of a cell, and whether it is bent.
  std::vector<double> most(8, -HUGE_VAL);
  std::vector<std::int64_t> cell;
  for (const DataSet* block : blocks)
  {
    const auto [lowest, highest] = block->Bounds();
    const std::int64_t count = block->Count(Centering::Cell);
    if (count > 0)
    {
      block->CornersOf(count - 1, cell);
    }
    const bool isBent = !block->positions || !LiesInOnePlane(*block);
    const std::array own{ -lowest[0], -lowest[1], -lowest[2], highest[0], highest[1], highest[2],
      static_cast<double>(cell.size()), isBent ? 1.0 : 0 };
    std::transform(own.begin(), own.end(), most.begin(), most.begin(),
      [](double a, double b) { return std::max(a, b); });
    cells += static_cast<double>(count);
  }
  most = ranks.Max(most);
  cells = ranks.Sum({ cells }).front();
  const bool isGrid = blocks.size() == 1 && IsStructured(blocks.front()->kind);
  counts = ranks.Join(isGrid ? blocks.front()->extent : Box()).Lengths();
  corners = static_cast<int>(std::max(most[6], 0.0));
  for (int axis = 0; axis < 3; ++axis)
  {
    low[axis] = -most[axis];
    lengths[axis] = std::max(most[axis] + most[3 + axis], 0.0);
    if (isGrid && !blocks.front()->positions && counts[axis] <= 2 &&
      (!filmAxis || counts[axis] <= counts[*filmAxis]))
    {
      filmAxis = axis;
    }
  }
  Vector3 sorted = lengths;
  std::sort(sorted.begin(), sorted.end());
  isFlat = filmAxis || most[7] == 0 || (!isGrid && 20 * sorted[0] < sorted[1]);
}

int MeshGeometry::Dimensions() const
{
  return static_cast<int>(
    std::count_if(lengths.begin(), lengths.end(), [](double length) { return length > 0; }));
}

double SpanOnSkin(const DataSet& hexahedra, const DataArray& values)
{
  std::vector<std::uint8_t> uses(values.count);
  const DataArray& corners = hexahedra.cellLists.front().corners;
  corners.VisitIndices([&](const auto* points)
    { std::for_each(points, points + corners.count, [&](auto point) { ++uses[point]; }); });
  double least = HUGE_VAL;
  double most = -HUGE_VAL;
  for (std::int64_t point = 0; point < values.count; ++point)
  {
    if (uses[point] < 8)
    {
      least = std::fmin(least, SizeAt(values, point));
      most = std::fmax(most, SizeAt(values, point));
    }
  }
  return most - least;
}
}
