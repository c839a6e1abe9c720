// SPDX-License-Identifier: BSD-3-Clause
#include "vtkColorWheelKey.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkColorWheelKey);

vtkColorWheelKey::vtkColorWheelKey()
  : vtkFieldAnalysis("ColorWheelKey")
{
}
