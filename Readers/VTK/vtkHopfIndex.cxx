// SPDX-License-Identifier: BSD-3-Clause
#include "vtkHopfIndex.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkHopfIndex);

vtkHopfIndex::vtkHopfIndex()
  : vtkFieldAnalysis("HopfIndex")
{
}
