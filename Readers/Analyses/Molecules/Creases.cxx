// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Molecules/Creases.h"

#include "Analyses/Molecules/Arcs.h"
#include "Core/System/Threads.h"
#include "Model/Vectors.h"

#include <algorithm>
#include <utility>

namespace fieldreaders
{
namespace
{
constexpr double PointDistance = 0.8;

bool IsInside(const Vector3& place, const Ball& ball)
{
  const Vector3 offset = Difference(place, ball.center);
  return Dot(offset, offset) < ball.radius * ball.radius - 1e-9;
}

/// Finds the arcs of one ball after another.
class ArcFinder
{
public:
  ArcFinder(const std::vector<Ball>& balls, const BallsByTile& cubes, std::int64_t cubeCells)
    : Balls(balls)
    , Cubes(cubes)
    , CubeCells(cubeCells)
    , LatestAsker(balls.size(), -1)
  {
  }

  std::vector<std::int32_t> NeighborsOf(std::int32_t ball)
  {
    const Ball& own = this->Balls[ball];
    std::vector<std::pair<double, std::int32_t>> nearby;
    ForEachIndex(own.Tiles(this->CubeCells),
      [&](const Index3& cube)
      {
        for (const std::int32_t other : this->Cubes.at(cube))
        {
          if (std::exchange(this->LatestAsker[other], ball) == ball)
          {
            continue;
          }
          const Vector3 offset = Difference(this->Balls[other].center, own.center);
          const double reach = own.radius + this->Balls[other].radius;
          // An atom that is listed twice has no crease with itself.
          if (Dot(offset, offset) < reach * reach &&
            (offset != Vector3{} || reach != 2 * own.radius))
          {
            nearby.emplace_back(Dot(offset, offset), other);
          }
        }
      });
    std::sort(nearby.begin(), nearby.end());
    std::vector<std::int32_t> neighbors(nearby.size());
    std::transform(nearby.begin(), nearby.end(), neighbors.begin(),
      [](const auto& entry) { return entry.second; });
    return neighbors;
  }

  /// Adds points on the free arcs of the circle in which two balls meet. False if there are none.
  bool AddArcs(const Ball& own, std::int32_t partner, const std::vector<std::int32_t>& neighbors,
    std::vector<Vector3>& points)
  {
    const Ball& other = this->Balls[partner];
    const Vector3 offset = Difference(other.center, own.center);
    const double square = Dot(offset, offset);
    const double share =
      (square + own.radius * own.radius - other.radius * other.radius) / (2 * square);
    const double radiusSquared = own.radius * own.radius - share * share * square;
    if (!(radiusSquared > 0))
    {
      return false;
    }
    const Vector3 center = Moved(own.center, offset, share);
    const double radius = std::sqrt(radiusSquared);
    const std::array<Vector3, 2> plane = Perpendiculars(Moved({}, offset, 1 / std::sqrt(square)));
    this->Free.MakeWhole();
    for (const std::int32_t neighbor : neighbors)
    {
      const Ball& third = this->Balls[neighbor];
      const Vector3 apart = Difference(third.center, center);
      const double excess = Dot(apart, apart) + radiusSquared - third.radius * third.radius + 1e-9;
      if (neighbor != partner &&
        !this->Free.Cut(Dot(apart, plane[0]), Dot(apart, plane[1]), excess / (2 * radius)))
      {
        return false;
      }
    }

    const std::size_t before = points.size();
    for (const auto& [from, to] : this->Free.Angles())
    {
      const int parts = static_cast<int>(std::ceil((to - from) * radius / PointDistance));
      for (int i = 0; parts > 0 && i <= parts; ++i)
      {
        const double angle = from + (to - from) * i / parts;
        points.push_back(Moved(
          Moved(center, plane[0], radius * std::cos(angle)), plane[1], radius * std::sin(angle)));
      }
    }
    return points.size() > before;
  }

private:
  const std::vector<Ball>& Balls;
  const BallsByTile& Cubes;
  std::int64_t CubeCells;
  std::vector<std::int32_t> LatestAsker;
  Arcs Free;
};
}

Creases::Creases(const std::vector<Ball>& balls, const Progress& progress)
  : Balls(balls)
  , IsExposed(balls.size())
  , Neighbors(balls.size())
{
  double meanRadius = 0;
  for (const Ball& ball : balls)
  {
    meanRadius += ball.radius / static_cast<double>(balls.size());
  }
  const auto cubeCells = static_cast<std::int64_t>(std::max(2 * meanRadius + 4, 16.0));
  const BallsByTile cubes = SortIntoTiles(balls, cubeCells);

  const int threads = ThreadsFor(balls.size() << 14U);
  std::vector<ArcFinder> finders(threads, ArcFinder(balls, cubes, cubeCells));
  std::vector<std::vector<Vector3>> points(threads);
  std::vector<std::vector<std::int32_t>> exposed(threads);
  ParallelFor(static_cast<std::int64_t>(balls.size()), 64, threads, progress,
    [&](std::int64_t begin, std::int64_t end, int thread)
    {
      for (auto ball = static_cast<std::int32_t>(begin); ball < end; ++ball)
      {
        const std::vector<std::int32_t>& neighbors = this->Neighbors[ball] =
          finders[thread].NeighborsOf(ball);
        for (const std::int32_t other : neighbors)
        {
          if (other > ball &&
            finders[thread].AddArcs(balls[ball], other, neighbors, points[thread]))
          {
            exposed[thread].insert(exposed[thread].end(), { ball, other });
          }
        }
        // A sphere without arcs is wholly free or wholly buried.
        const Vector3 pole = Moved(balls[ball].center, { 0, 0, balls[ball].radius });
        if (std::none_of(neighbors.begin(), neighbors.end(),
              [&](std::int32_t other) { return IsInside(pole, balls[other]); }))
        {
          exposed[thread].push_back(ball);
        }
      }
    });
  for (int thread = 0; thread < threads; ++thread)
  {
    this->Along.insert(this->Along.end(), points[thread].begin(), points[thread].end());
    for (const std::int32_t ball : exposed[thread])
    {
      this->IsExposed[ball] = 1;
    }
  }
}

bool Creases::IsOpen(std::int32_t ball, const Vector3& place) const
{
  if (this->IsExposed[ball] == 0)
  {
    return false;
  }
  const Ball& own = this->Balls[ball];
  const Vector3 offset = Difference(place, own.center);
  const double length = std::sqrt(Dot(offset, offset));
  const Vector3 onSphere = length > 0 ? Moved(own.center, offset, own.radius / length)
                                      : Moved(own.center, { 0, 0, own.radius });
  return std::none_of(this->Neighbors[ball].begin(), this->Neighbors[ball].end(),
    [&](std::int32_t other) { return IsInside(onSphere, this->Balls[other]); });
}
}
