// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_VTK_Conversion_FromVtk_h
#define FieldReaders_VTK_Conversion_FromVtk_h

#include "Model/Operand.h"

class vtkDataObject;

namespace fieldreaders::bridge
{
/// Of a collection, it has a block for each leaf, null ones too. It has no times yet.
Operand ToOperand(vtkDataObject* object);

Box PointsIn(const int* extent);
}

#endif
