// SPDX-License-Identifier: BSD-3-Clause
#include "vtkMagnetizationContour.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkMagnetizationContour);

vtkMagnetizationContour::vtkMagnetizationContour()
  : vtkFieldAnalysis("MagnetizationContour")
{
}
