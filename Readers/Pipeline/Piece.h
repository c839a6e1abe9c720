// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Pipeline_Piece_h
#define FieldReaders_Pipeline_Piece_h

#include "Core/Progress.h"
#include "Model/Box.h"

#include <optional>
#include <string>

namespace fieldreaders
{
using Extent = std::array<int, 6>;

Extent ExtentOf(const Box& points);
Box PointsIn(const int* extent);

/// The part of a block that one process wants.
struct Piece
{
  int index = 0;
  int count = 1;
  int ghostLevels = 0;
  /// If set, the pipeline has already chosen these points of a structured block.
  std::optional<Box> points;

  /// Its share of a list.
  Box ShareOf(std::int64_t items) const;
  /// Its share of a lattice's points, with `ghosts` layers of cells round it.
  Box ShareOf(const Index3& latticePoints, int ghosts) const;
};

/// One read of one block.
struct ReadRequest
{
  Piece piece;
  /// The file to blame.
  std::string path;
  Progress progress;
};

/// The cells between some of a lattice's points. A lone plane of points takes the cells beside it.
Box CellsWithin(const Box& points, const Index3& latticePoints);
}

#endif
