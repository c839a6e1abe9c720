// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Reading_BlockRequest_h
#define FieldReaders_Engine_Reading_BlockRequest_h

#include "Engine/Reading/Piece.h"
#include "Engine/Reading/Region.h"
#include "Model/DataSet.h"

namespace fieldreaders
{
/// One read of one block, with all the arrays that it has.
struct BlockRequest
{
  Piece piece;
  Region region;
  bool wantsRanges = false;
  /// The file to blame.
  std::string path;
  /// What the region counts. It does not depend on the arrays that are chosen.
  Centering sampleCentering = Centering::Point;
};
}

#endif
