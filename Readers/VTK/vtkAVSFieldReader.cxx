// SPDX-License-Identifier: BSD-3-Clause
#include "vtkAVSFieldReader.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkAVSFieldReader);

vtkAVSFieldReader::vtkAVSFieldReader()
  : vtkFieldFileReader("AVSField")
{
}
