// SPDX-License-Identifier: BSD-3-Clause
#include "vtkOVFWriter.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkOVFWriter);

vtkOVFWriter::vtkOVFWriter()
  : vtkFieldFileWriter("OVF")
{
}
