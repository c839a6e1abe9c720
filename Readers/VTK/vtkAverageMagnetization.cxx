// SPDX-License-Identifier: BSD-3-Clause
#include "vtkAverageMagnetization.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkAverageMagnetization);

vtkAverageMagnetization::vtkAverageMagnetization()
  : vtkFieldAnalysis("AverageMagnetization")
{
}
