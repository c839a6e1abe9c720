// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_VTK_Conversion_ToVtk_h
#define FieldReaders_VTK_Conversion_ToVtk_h

#include "Model/DataSet.h"

#include <vtkDataObject.h>
#include <vtkSmartPointer.h>

namespace fieldreaders::conversion
{
vtkSmartPointer<vtkDataObject> NewDataObject(MeshKind kind);

vtkSmartPointer<vtkDataObject> ToVtk(const DataSet& data);

/// A block without points has a name, and a null partition.
vtkSmartPointer<vtkDataObject> ToCollection(const std::vector<DataSet>& blocks);

/// Adds the arrays and the field data alone.
void AddArrays(const DataSet& data, vtkDataObject* object);

std::array<int, 6> ExtentOf(const Box& points);
}

#endif
