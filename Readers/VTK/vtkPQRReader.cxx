// SPDX-License-Identifier: BSD-3-Clause
#include "vtkPQRReader.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkPQRReader);

vtkPQRReader::vtkPQRReader()
  : vtkFieldFileReader("PQR")
{
}
