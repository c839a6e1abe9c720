// SPDX-License-Identifier: BSD-3-Clause
#include "vtkMolecularPotential.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkMolecularPotential);

vtkMolecularPotential::vtkMolecularPotential()
  : vtkFieldAnalysis("MolecularPotential")
{
}
