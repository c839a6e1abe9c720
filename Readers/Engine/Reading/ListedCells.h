// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Reading_ListedCells_h
#define FieldReaders_Engine_Reading_ListedCells_h

#include "Engine/Reading/BlockRequest.h"

namespace fieldreaders
{
/// Reads a share of the cells of an Unstructured block. A piece gets only the points that it uses.
DataSet ReadListedCells(const Block& block, const BlockRequest& request, const Job& job);
}

#endif
