// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Molecules_Balls_h
#define FieldReaders_Analyses_Molecules_Balls_h

#include "Model/Box.h"

#include <cmath>
#include <map>
#include <vector>

namespace fieldreaders
{
/// An atom that has been widened by the probe, or the probe itself. It is measured in grid steps.
struct Ball
{
  Vector3 center;
  double radius;

  /// The grid points inside it or next to one that is.
  Box Reach() const
  {
    Box box;
    for (int axis = 0; axis < 3; ++axis)
    {
      box.begin[axis] = static_cast<std::int64_t>(std::ceil(center[axis] - radius - 1));
      box.end[axis] = static_cast<std::int64_t>(std::floor(center[axis] + radius + 1)) + 1;
    }
    return box;
  }

  /// The tiles of so many cells that have any of those points.
  Box Tiles(std::int64_t cells) const
  {
    const auto tileOf = [&](std::int64_t point)
    { return (point - (point < 0 ? cells - 1 : 0)) / cells; };
    Box tiles = Reach();
    for (int axis = 0; axis < 3; ++axis)
    {
      tiles.begin[axis] = tileOf(tiles.begin[axis] - 1);
      tiles.end[axis] = tileOf(tiles.end[axis] - 1) + 1;
    }
    return tiles;
  }
};

/// For each tile, the balls that reach it, in their order. Empty space costs nothing.
using BallsByTile = std::map<Index3, std::vector<std::int32_t>>;

inline BallsByTile SortIntoTiles(const std::vector<Ball>& balls, std::int64_t cells)
{
  BallsByTile tiles;
  for (std::size_t ball = 0; ball < balls.size(); ++ball)
  {
    ForEachIndex(balls[ball].Tiles(cells),
      [&](const Index3& tile) { tiles[tile].push_back(static_cast<std::int32_t>(ball)); });
  }
  return tiles;
}
}

#endif
