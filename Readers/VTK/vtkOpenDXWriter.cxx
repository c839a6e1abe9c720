// SPDX-License-Identifier: BSD-3-Clause
#include "vtkOpenDXWriter.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkOpenDXWriter);

vtkOpenDXWriter::vtkOpenDXWriter()
  : vtkFieldFileWriter("OpenDX")
{
}
