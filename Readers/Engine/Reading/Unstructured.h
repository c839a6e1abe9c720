// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Reading_Unstructured_h
#define FieldReaders_Engine_Reading_Unstructured_h

#include "Engine/Reading/BlockRequest.h"

namespace fieldreaders
{
/// Reads a share of the cells of an Unstructured block. A piece gets only the points that it uses.
DataSet ReadUnstructured(const Block& block, const BlockRequest& request, const Job& job);
}

#endif
