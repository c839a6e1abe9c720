// SPDX-License-Identifier: BSD-3-Clause
#include "vtkVectorArrows.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkVectorArrows);

vtkVectorArrows::vtkVectorArrows()
  : vtkFieldAnalysis("VectorArrows")
{
}
