// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Reading_BlockReading_h
#define FieldReaders_Engine_Reading_BlockReading_h

#include "Engine/Reading/BlockRequest.h"
#include "Engine/Reading/DerivedArrays.h"

#include <set>

namespace fieldreaders
{
/// What becomes of a block between its file and the user.
struct BlockOptions
{
  /// The block's arrays that the user does not get.
  std::set<std::string> arraysOff;
  /// Empty unless the block has a magnetization.
  Derivation derivation;
  bool removesHiddenCells = false;
};

/// Reads a piece of a block of any mesh, with its field data.
DataSet ReadBlock(
  Block block, const BlockRequest& request, const BlockOptions& blockOptions, const Job& job);
}

#endif
