// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Reading_Voxels_h
#define FieldReaders_Engine_Reading_Voxels_h

#include "Model/DataSet.h"

namespace fieldreaders
{
/// A box of `size` round each point of `samples` that is not hidden, with its values as cell data.
/// Boxes that touch share their corners.
DataSet MakeVoxels(const DataSet& samples, const Vector3& size, const Job& job);
}

#endif
