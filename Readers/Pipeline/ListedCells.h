// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Pipeline_ListedCells_h
#define FieldReaders_Pipeline_ListedCells_h

#include "Pipeline/DataSets.h"

namespace fieldreaders
{
/// Reads a share of the cells of an Unstructured block. A piece gets only the points that it uses.
DataSetPtr ReadListedCells(const Block& block, const ReadRequest& request);
}

#endif
