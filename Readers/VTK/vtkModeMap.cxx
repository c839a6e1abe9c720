// SPDX-License-Identifier: BSD-3-Clause
#include "vtkModeMap.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkModeMap);

vtkModeMap::vtkModeMap()
  : vtkFieldAnalysis("ModeMap")
{
}
