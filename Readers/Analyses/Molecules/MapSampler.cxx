// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Molecules/MapSampler.h"

#include "Core/System/Threads.h"
#include "Model/Vectors.h"

#include <algorithm>
#include <numeric>

namespace fieldreaders
{
namespace
{
/// The lowest and the highest corner.
using PlaceBounds = std::array<Vector3, 2>;

PlaceBounds BoundsOfPlaces(const std::vector<Vector3>& places)
{
  PlaceBounds bounds{ { { HUGE_VAL, HUGE_VAL, HUGE_VAL }, { -HUGE_VAL, -HUGE_VAL, -HUGE_VAL } } };
  for (const Vector3& place : places)
  {
    for (int axis = 0; axis < 3; ++axis)
    {
      bounds[0][axis] = std::min(bounds[0][axis], place[axis]);
      bounds[1][axis] = std::max(bounds[1][axis], place[axis]);
    }
  }
  return bounds;
}

/// Sorts places into the boxes of a grid, so that those in a cell are found quickly.
class PlaceGrid
{
public:
  explicit PlaceGrid(const std::vector<Vector3>& places)
    : Places(places)
    , Bounds(BoundsOfPlaces(places))
    , BoxesAlongAxis(static_cast<std::int64_t>(std::cbrt(static_cast<double>(places.size()))) + 1)
    , Starts(Product(this->Counts()) + 1)
    , Members(places.size())
  {
    for (const Vector3& place : places)
    {
      ++this->Starts[FlatIndex(this->BoxOf(place), this->Counts())];
    }
    std::partial_sum(this->Starts.begin(), this->Starts.end(), this->Starts.begin());
    for (std::size_t i = 0; i < places.size(); ++i)
    {
      this->Members[--this->Starts[FlatIndex(this->BoxOf(places[i]), this->Counts())]] = i;
    }
  }

  /// Calls `visit` with the number of each place within the bounds.
  template <class Visitor>
  void ForEachWithin(const PlaceBounds& bounds, Visitor&& visit) const
  {
    if (!Overlap(bounds, this->Bounds))
    {
      return;
    }
    ForEachIndex({ this->BoxOf(bounds[0]), Offset(this->BoxOf(bounds[1]), { -1, -1, -1 }) },
      [&](const Index3& index)
      {
        const std::int64_t box = FlatIndex(index, this->Counts());
        for (std::size_t at = this->Starts[box]; at < this->Starts[box + 1]; ++at)
        {
          const Vector3& place = this->Places[this->Members[at]];
          if (Overlap(bounds, { place, place }))
          {
            visit(this->Members[at]);
          }
        }
      });
  }

private:
  static bool Overlap(const PlaceBounds& a, const PlaceBounds& b)
  {
    const auto along = [&](int axis)
    { return a[0][axis] <= b[1][axis] && b[0][axis] <= a[1][axis]; };
    return along(0) && along(1) && along(2);
  }

  Index3 Counts() const
  {
    return { this->BoxesAlongAxis, this->BoxesAlongAxis, this->BoxesAlongAxis };
  }

  Index3 BoxOf(const Vector3& place) const
  {
    Index3 index{};
    for (int axis = 0; axis < 3; ++axis)
    {
      const auto& [low, high] = this->Bounds;
      const double share = (place[axis] - low[axis]) / (high[axis] - low[axis]);
      if (share > 0)
      {
        index[axis] = static_cast<std::int64_t>(
          std::min(share, 1 - 1e-9) * static_cast<double>(this->BoxesAlongAxis));
      }
    }
    return index;
  }

  const std::vector<Vector3>& Places;
  PlaceBounds Bounds;
  std::int64_t BoxesAlongAxis;
  std::vector<std::size_t> Starts;
  std::vector<std::size_t> Members;
};

/// NaN if the cell or one of its corners is hidden.
double ValueInCell(const DataSet& mesh, const PlacedArray& scalars, std::int64_t cell,
  const std::vector<std::int64_t>& corners, const CornerWeights& weights)
{
  if (mesh.cells.Has(cell, flags::HiddenCell))
  {
    return NAN;
  }
  if (scalars.centering == Centering::Cell)
  {
    return scalars.array.At(cell);
  }
  double sum = 0;
  for (std::size_t i = 0; i < corners.size(); ++i)
  {
    if (mesh.points.Has(corners[i], flags::HiddenPoint))
    {
      return NAN;
    }
    sum += weights[i] * scalars.array.At(corners[i]);
  }
  return sum;
}

/// The coordinates of a grid's planes, if those lie across x, y and z in rising order.
std::optional<std::array<std::vector<double>, 3>> PlanesOf(const DataSet& mesh)
{
  if (mesh.kind != MeshKind::RectilinearGrid &&
    (mesh.kind != MeshKind::Image || mesh.direction != DataSet().direction))
  {
    return std::nullopt;
  }
  const Index3 counts = mesh.extent.Lengths();
  std::array<std::vector<double>, 3> planes;
  for (int axis = 0; axis < 3; ++axis)
  {
    for (Index3 index{}; index[axis] < counts[axis]; ++index[axis])
    {
      planes[axis].push_back(mesh.PointAt(FlatIndex(index, counts))[axis]);
    }
    if (planes[axis].size() < 2 || !std::is_sorted(planes[axis].begin(), planes[axis].end()))
    {
      return std::nullopt;
    }
  }
  return planes;
}

MapSample SampleBetweenPlanes(const DataSet& mesh, const PlacedArray& scalars,
  const std::array<std::vector<double>, 3>& planes, const Vector3& place,
  std::vector<std::int64_t>& corners)
{
  Index3 index{};
  Vector3 within{};
  double volume = 1;
  for (int axis = 0; axis < 3; ++axis)
  {
    const std::vector<double>& ticks = planes[axis];
    if (!(place[axis] >= ticks.front() && place[axis] <= ticks.back()))
    {
      return {};
    }
    index[axis] = std::upper_bound(ticks.begin(), ticks.end() - 1, place[axis]) - ticks.begin() - 1;
    const double length = ticks[index[axis] + 1] - ticks[index[axis]];
    within[axis] = (place[axis] - ticks[index[axis]]) / length;
    volume *= length;
  }
  const std::int64_t cell = FlatIndex(index, CellsBetween(mesh.extent.Lengths()));
  mesh.CornersOf(cell, corners);
  return { ValueInCell(mesh, scalars, cell, corners, WeightsInBox(within)), volume };
}

/// Looks up the places that lie in each cell.
void SampleCellByCell(const DataSet& mesh, const PlacedArray& scalars,
  const std::vector<Vector3>& places, const Progress& progress, std::vector<MapSample>& samples)
{
  const PlaceGrid grid(places);
  const std::int64_t cells = mesh.Count(Centering::Cell);
  std::vector<std::int64_t> corners;
  std::vector<Vector3> points;
  bool hasVolume = false;
  for (std::int64_t cell = 0; cell < cells; ++cell)
  {
    if (cell % 4096 == 0)
    {
      progress.Report(cell, cells);
    }
    mesh.CornersOf(cell, corners);
    const bool areFoursFlat = IsStructured(mesh.kind) || mesh.shape == CellShape::Quad;
    if (mesh.kind == MeshKind::Surface || corners.size() < 4 ||
      (corners.size() == 4 && areFoursFlat))
    {
      continue;
    }
    if (!IsSolidCell(corners.size()))
    {
      throw UsageError(Message("expected a Potential on tetrahedra, pyramids, wedges or hexahedra, "
                               "found a cell with ",
        corners.size(), " corners; add Tetrahedralize to the map"));
    }
    hasVolume = true;
    points.resize(corners.size());
    std::transform(corners.begin(), corners.end(), points.begin(),
      [&](std::int64_t corner) { return mesh.PointAt(corner); });
    const PlaceBounds bounds = BoundsOfPlaces(points);
    const Vector3 size = Difference(bounds[1], bounds[0]);
    grid.ForEachWithin({ Moved(bounds[0], size, -1e-5), Moved(bounds[1], size, 1e-5) },
      [&](std::size_t i)
      {
        if (const std::optional<CornerWeights> weights = WeightsInCell(points, places[i]))
        {
          samples[i].Offer(
            { ValueInCell(mesh, scalars, cell, corners, *weights), size[0] * size[1] * size[2] });
        }
      });
  }
  if (!hasVolume)
  {
    throw UsageError("expected a Potential that fills a volume, found a surface, lines or points; "
                     "choose the map itself");
  }
}
}

void SampleMap(const DataSet& mesh, const PlacedArray& scalars, const std::vector<Vector3>& places,
  const Progress& progress, std::vector<MapSample>& samples)
{
  const auto planes = PlanesOf(mesh);
  if (!planes)
  {
    SampleCellByCell(mesh, scalars, places, progress, samples);
    return;
  }
  ParallelFor(static_cast<std::int64_t>(places.size()), 4096, ThreadsFor(places.size() * 512),
    progress,
    [&](std::int64_t begin, std::int64_t end, int /*thread*/)
    {
      std::vector<std::int64_t> corners;
      for (std::int64_t i = begin; i < end; ++i)
      {
        samples[i].Offer(SampleBetweenPlanes(mesh, scalars, *planes, places[i], corners));
      }
    });
}
}
