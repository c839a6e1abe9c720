// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_VTK_AnalysisOutputs_h
#define FieldReaders_VTK_AnalysisOutputs_h

#include "Analyses/Analysis.h"

#include <vtkDataObject.h>
#include <vtkSmartPointer.h>

namespace fieldreaders
{
/// An empty output of the type that the analysis gives for its first input, which may be null.
vtkSmartPointer<vtkDataObject> NewOutput(const Analysis& analysis, vtkDataObject* input);

/// `results` has one for each leaf of the input, or one for the whole.
void FillOutput(const Analysis& analysis, vtkDataObject* input, const std::vector<DataSet>& results,
  vtkDataObject* output);
}

#endif
