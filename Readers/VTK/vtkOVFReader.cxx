// SPDX-License-Identifier: BSD-3-Clause
#include "vtkOVFReader.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkOVFReader);

vtkOVFReader::vtkOVFReader()
  : vtkFieldFileReader("OVF")
{
}
