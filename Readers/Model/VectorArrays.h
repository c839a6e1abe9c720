// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_VectorArrays_h
#define FieldReaders_Model_VectorArrays_h

#include "Model/Frame.h"

namespace fieldreaders
{
/// Adds a vector for the scalars whose names make one, unless it is there already. In a plane of
/// x and y two scalars will do, and z is 0.
void AddVectorArrays(Block& block);
}

#endif
