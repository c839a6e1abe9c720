// SPDX-License-Identifier: BSD-3-Clause
#include "vtkBOVReader.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkBOVReader);

vtkBOVReader::vtkBOVReader()
  : vtkFieldFileReader("BOV")
{
}
