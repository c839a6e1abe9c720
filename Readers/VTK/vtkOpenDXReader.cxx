// SPDX-License-Identifier: BSD-3-Clause
#include "vtkOpenDXReader.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkOpenDXReader);

vtkOpenDXReader::vtkOpenDXReader()
  : vtkFieldFileReader("OpenDX")
{
}
