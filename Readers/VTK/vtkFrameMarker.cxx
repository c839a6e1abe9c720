// SPDX-License-Identifier: BSD-3-Clause
#include "vtkFrameMarker.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkFrameMarker);

vtkFrameMarker::vtkFrameMarker()
  : vtkFieldAnalysis("FrameMarker")
{
}
