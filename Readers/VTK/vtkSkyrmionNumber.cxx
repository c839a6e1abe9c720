// SPDX-License-Identifier: BSD-3-Clause
#include "vtkSkyrmionNumber.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkSkyrmionNumber);

vtkSkyrmionNumber::vtkSkyrmionNumber()
  : vtkFieldAnalysis("SkyrmionNumber")
{
}
