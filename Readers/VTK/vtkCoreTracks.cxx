// SPDX-License-Identifier: BSD-3-Clause
#include "vtkCoreTracks.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkCoreTracks);

vtkCoreTracks::vtkCoreTracks()
  : vtkFieldAnalysis("CoreTracks")
{
}
