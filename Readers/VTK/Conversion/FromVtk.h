// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_VTK_Conversion_FromVtk_h
#define FieldReaders_VTK_Conversion_FromVtk_h

#include "Model/DataSet.h"

class vtkDataObject;

namespace fieldreaders::conversion
{
/// At least one block. A collection gives one for each leaf, null ones too.
std::vector<DataSet> ToBlocks(vtkDataObject* object);
std::vector<DataArray> FieldDataOf(vtkDataObject* object);

Box PointsIn(const int* extent);
}

#endif
