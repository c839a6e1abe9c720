// SPDX-License-Identifier: BSD-3-Clause
#include "vtkMolecularSurface.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkMolecularSurface);

vtkMolecularSurface::vtkMolecularSurface()
  : vtkFieldAnalysis("MolecularSurface")
{
}
