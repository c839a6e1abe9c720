// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Pipeline_DataSets_h
#define FieldReaders_Pipeline_DataSets_h

#include "Model/Frame.h"
#include "Pipeline/Piece.h"

#include <vtkSmartPointer.h>

class vtkDataObject;
class vtkDataSet;

namespace fieldreaders
{
using DataSetPtr = vtkSmartPointer<vtkDataSet>;

/// An empty one.
vtkSmartPointer<vtkDataObject> NewDataObject(MeshKind kind);

/// Reads the requested piece of a block, with all the block's arrays.
DataSetPtr ReadDataSet(const Block& block, const ReadRequest& request);
}

#endif
