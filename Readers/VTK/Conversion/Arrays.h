// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_VTK_Conversion_Arrays_h
#define FieldReaders_VTK_Conversion_Arrays_h

#include "Model/DataArray.h"

#include <vtkAbstractArray.h>
#include <vtkPoints.h>
#include <vtkSmartPointer.h>

namespace fieldreaders::conversion
{
/// An Allocator whose buffers are VTK's arrays, so that ToVtk need not copy them.
BufferPtr NewVtkBuffer(ScalarType type, int width, std::int64_t count);

/// It answers for its ranges at once if the engine has found them.
vtkSmartPointer<vtkAbstractArray> ToVtk(const DataArray& array);
vtkSmartPointer<vtkPoints> ToPoints(const DataArray& positions);

/// Shares the values where their layout allows. Empty for null, and for what is neither numbers nor
/// strings.
DataArray FromVtk(vtkAbstractArray* array);

int VtkTypeOf(ScalarType type);
}

#endif
