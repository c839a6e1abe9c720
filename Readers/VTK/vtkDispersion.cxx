// SPDX-License-Identifier: BSD-3-Clause
#include "vtkDispersion.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkDispersion);

vtkDispersion::vtkDispersion()
  : vtkFieldAnalysis("Dispersion")
{
}
