// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_Tiling_h
#define FieldReaders_Model_Tiling_h

#include "Model/Frame.h"

namespace fieldreaders
{
enum class Overlaps
{
  /// Neighbors may share a plane of points, but no cell.
  Refused,
  FirstPieceHolds
};

struct JoinedPieces
{
  std::optional<Block> whole;
  /// Why there is none.
  std::string obstacle;
};

/// One grid of pieces that have the same arrays, lie on one lattice and fill a box. Each value
/// stays in its piece's file, so a read touches only the pieces that it needs.
JoinedPieces JoinPieces(const std::vector<Block>& pieces, Overlaps overlaps);
}

#endif
