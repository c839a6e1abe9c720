// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Reading_Piece_h
#define FieldReaders_Engine_Reading_Piece_h

#include "Model/Box.h"

#include <optional>

namespace fieldreaders
{
/// The part of a block that one process wants.
struct Piece
{
  int index = 0;
  int count = 1;
  /// Layers of the neighbors' cells to add.
  int ghostLevels = 0;
  /// If set, the host has chosen these points of a structured grid, and marks any ghosts itself.
  std::optional<Box> points = std::nullopt;

  bool HasGhosts() const { return count > 1 && ghostLevels > 0; }

  /// Its share of a list.
  Box ShareOf(std::int64_t items) const;
  /// The points of its share of a lattice's cells, with `ghosts` layers of cells round them.
  Box ShareOf(const Index3& latticePoints, int ghosts) const;
};
}

#endif
