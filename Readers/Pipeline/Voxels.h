// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Pipeline_Voxels_h
#define FieldReaders_Pipeline_Voxels_h

#include "Pipeline/DataSets.h"

namespace fieldreaders
{
/// A box of `size` round each point of `samples` that is not hidden, with its values as cell data.
/// Boxes that touch share their corners.
DataSetPtr MakeVoxels(vtkDataSet* samples, const Vector3& size);
}

#endif
