// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Reading/Piece.h"

#include "Model/Mesh.h"

namespace fieldreaders
{
Box Piece::ShareOf(std::int64_t items) const
{
  const auto start = [&](std::int64_t piece)
  { return items / count * piece + std::min(piece, items % count); };
  return Box::Range(start(index), start(index + 1));
}

Box Piece::ShareOf(const Index3& latticePoints, int ghosts) const
{
  Box box = Box::Of(CellsBetween(latticePoints));
  for (std::int64_t own = index, sharers = count; sharers > 1;)
  {
    const Index3 lengths = box.Lengths();
    // Slabs lie in one stretch of most files. Thin ones would be mostly ghosts.
    const auto axis = lengths[2] >= 2 * sharers
      ? 2
      : 2 - (std::max_element(lengths.rbegin(), lengths.rend()) - lengths.rbegin());
    const std::int64_t lower = sharers / 2;
    // With too few cells to go round, the first piece is the last to go without.
    const std::int64_t cut = box.begin[axis] +
      std::max(lengths[axis] * lower / sharers, std::min<std::int64_t>(lengths[axis], 1));
    (own < lower ? box.end : box.begin)[axis] = cut;
    sharers = own < lower ? lower : sharers - lower;
    own -= own < lower ? 0 : lower;
  }
  if (box.Size() == 0)
  {
    return {};
  }
  for (int axis = 0; axis < 3; ++axis)
  {
    box.begin[axis] -= ghosts;
    box.end[axis] += 1 + std::int64_t{ ghosts };
  }
  return box.Intersection(Box::Of(latticePoints));
}
}
