// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Pipeline_Hiding_h
#define FieldReaders_Pipeline_Hiding_h

#include "Model/Array.h"

#include <vtkType.h>

#include <functional>

class vtkDataSet;

namespace fieldreaders
{
/// Flags samples in vtkGhostType, which is made only if there is one to hide.
/// A hidden point also hides the cells that it is a corner of, or they would still be drawn.
void Hide(vtkDataSet* data, Centering centering, const std::function<bool(vtkIdType)>& isHidden);
}

#endif
