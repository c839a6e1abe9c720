// SPDX-License-Identifier: BSD-3-Clause
#include "vtkRunTableReader.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkRunTableReader);

vtkRunTableReader::vtkRunTableReader()
  : vtkFieldFileReader("RunTable")
{
}
