// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Reading_Lattices_h
#define FieldReaders_Engine_Reading_Lattices_h

#include "Engine/Reading/BlockRequest.h"

namespace fieldreaders
{
/// Reads a piece of a region of a uniform, rectilinear or curvilinear block.
DataSet ReadLattice(const Block& block, const BlockRequest& request, const Job& job);
}

#endif
