// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Values_Passes_h
#define FieldReaders_Values_Passes_h

#include "Values/Tiles.h"

#include <vector>

namespace fieldreaders
{
/// The storages that one pass over a stretch of a file serves.
using Pass = std::vector<Lane>;

/// Groups the storages that the targets need. Passes keep the order in which they first appear.
std::vector<Pass> PlanPasses(const std::vector<Target>& targets);

/// The byte at which a binary storage's first value lies.
std::uint64_t FirstByte(const Storage& storage);
}

#endif
