// SPDX-License-Identifier: BSD-3-Clause
#include "vtkSpectrum.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkSpectrum);

vtkSpectrum::vtkSpectrum()
  : vtkFieldAnalysis("Spectrum")
{
}
