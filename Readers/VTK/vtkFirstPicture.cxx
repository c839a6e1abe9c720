// SPDX-License-Identifier: BSD-3-Clause
#include "vtkFirstPicture.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkFirstPicture);

vtkFirstPicture::vtkFirstPicture()
  : vtkFieldAnalysis("FirstPicture")
{
}
