// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Reading_MemoryAdvice_h
#define FieldReaders_Engine_Reading_MemoryAdvice_h

#include "Engine/Reading/BlockReading.h"

namespace fieldreaders
{
/// About how much the result of reading a block takes.
std::uint64_t BytesNeeded(
  const Block& block, const BlockRequest& request, const BlockOptions& blockOptions);

/// Names a stride at which the block would fit into the memory that is left; empty if it has no
/// axes.
std::string AdviseStride(
  const Block& block, BlockRequest request, const BlockOptions& blockOptions);
}

#endif
