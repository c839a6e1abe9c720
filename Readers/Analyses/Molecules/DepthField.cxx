// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Molecules/DepthField.h"

#include "Analyses/Numerics/Vectorized.h"

#include <algorithm>

namespace fieldreaders
{
namespace
{
/// Rows are taken in whole vectors, so the arrays have room after their last.
constexpr std::size_t Lanes = 8;

/// Calls `visit(first, squaresAlongRow, square)` for `Lanes` points at a time near a ball, with the
/// squares of their distances from its center along and across the row. The first are infinite for
/// points that are not within its reach.
template <class Visitor>
void ForEachRowNear(
  const Ball& ball, const Box& points, std::vector<float>& alongRow, Visitor visit)
{
  const Box reach = ball.Reach().Intersection(points);
  const auto squareOf = [&](std::int64_t index, int axis)
  {
    return (static_cast<double>(index) - ball.center[axis]) *
      (static_cast<double>(index) - ball.center[axis]);
  };
  alongRow.assign((reach.Length(0) + Lanes - 1) / Lanes * Lanes, HUGE_VALF);
  for (std::int64_t i = 0; i < reach.Length(0); ++i)
  {
    alongRow[i] = static_cast<float>(squareOf(reach.begin[0] + i, 0));
  }
  const Index3 counts = points.Lengths();
  ForEachIndex({ reach.begin, { reach.begin[0] + 1, reach.end[1], reach.end[2] } },
    [&](const Index3& start)
    {
      const double square = squareOf(start[1], 1) + squareOf(start[2], 2);
      for (std::size_t i = 0;
           square <= (ball.radius + 1) * (ball.radius + 1) && i < alongRow.size(); i += Lanes)
      {
        visit(FlatIndex(Offset(start, points.begin), counts) + i, alongRow.data() + i,
          static_cast<float>(square));
      }
    });
}

void AddBalls(
  DepthField& field, const std::vector<Ball>& balls, const std::vector<std::int32_t>& members)
{
  std::vector<float> alongRow;
  for (const std::int32_t member : members)
  {
    const auto radius = static_cast<float>(balls[member].radius);
    ForEachRowNear(balls[member], field.points, alongRow,
      [&](std::size_t first, const float* __restrict squares, float square)
      {
        float* __restrict depths = field.depths.data() + first;
        std::int32_t* __restrict owners = field.owners.data() + first;
        FIELDREADERS_VECTOR_LOOP
        for (std::size_t i = 0; i < Lanes; ++i)
        {
          const float depth = radius - std::sqrt(square + squares[i]);
          const std::int32_t isDeeper = depth > depths[i] ? -1 : 0;
          owners[i] = (member & isDeeper) | (owners[i] & ~isDeeper);
          depths[i] = std::max(depths[i], depth);
        }
      });
  }
}

void AddProbes(std::vector<float>& nearest, const Box& points, double probe,
  const std::vector<Vector3>& centers, const std::vector<std::int32_t>& members)
{
  std::vector<float> alongRow;
  for (const std::int32_t member : members)
  {
    ForEachRowNear({ centers[member], probe }, points, alongRow,
      [&](std::size_t first, const float* __restrict squares, float square)
      {
        float* __restrict least = nearest.data() + first;
        FIELDREADERS_VECTOR_LOOP
        for (std::size_t i = 0; i < Lanes; ++i)
        {
          least[i] = std::min(least[i], square + squares[i]);
        }
      });
  }
}
}

DepthField::DepthField(
  const Box& tilePoints, const std::vector<Ball>& balls, const std::vector<std::int32_t>& members)
  : points(tilePoints)
  , depths(points.Size() + Lanes, -2)
  , owners(depths.size(), members.front())
{
  RunVectorized([&] { AddBalls(*this, balls, members); });
}

void DepthField::Exclude(
  double probe, const Creases& creases, const std::vector<std::int32_t>& members)
{
  const auto deep = static_cast<float>(probe + 1);
  std::vector<float> nearest(depths.size(), deep * deep);
  RunVectorized([&] { AddProbes(nearest, points, probe, creases.Points(), members); });
  std::size_t i = 0;
  ForEachIndex(points,
    [&](const Index3& index)
    {
      if (depths[i] > 0)
      {
        const float toCrease = std::sqrt(nearest[i]);
        const bool matters = depths[i] < toCrease && toCrease > deep - 2;
        const bool isOpen = matters &&
          creases.IsOpen(owners[i],
            { static_cast<double>(index[0]), static_cast<double>(index[1]),
              static_cast<double>(index[2]) });
        depths[i] = isOpen ? depths[i] : toCrease;
      }
      depths[i++] -= static_cast<float>(probe);
    });
}
}
