// SPDX-License-Identifier: BSD-3-Clause
#include "vtkFrameLabel.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkFrameLabel);

vtkFrameLabel::vtkFrameLabel()
  : vtkFieldAnalysis("FrameLabel")
{
}
