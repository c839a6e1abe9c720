// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_VTK_AnalysisFilter_h
#define FieldReaders_VTK_AnalysisFilter_h

#include "Analyses/Analysis.h"
#include "VTK/OptionValues.h"

class vtkDataObject;
class vtkInformation;
class vtkInformationVector;

namespace fieldreaders
{
/// All of vtkFieldAnalysis that does not depend on its base class, by the passes of the pipeline.
class AnalysisFilter
{
public:
  AnalysisFilter(vtkAlgorithm* self, const char* name);

  void MakeOutputs(vtkInformationVector* outputs) const;
  void Publish(vtkInformationVector* outputs) const;
  void AskForInputs(vtkInformation* request) const;
  void Run(const Job& job, vtkInformation* request, vtkInformationVector* outputs);

  const Analysis& Work;
  OptionValues Values;
  std::string Caption;

private:
  vtkDataObject* FirstInput() const;
  void PublishImage(vtkInformation* output) const;

  vtkAlgorithm* Self;
};
}

#endif
