// SPDX-License-Identifier: BSD-3-Clause
#include "vtkFieldAnalysis.h"

#include "VTK/Algorithms.h"
#include "VTK/AnalysisFilter.h"

#include <vtkDataObjectAlgorithm.h>
#include <vtkDataSetAlgorithm.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkPolyDataAlgorithm.h>
#include <vtkStreamingDemandDrivenPipeline.h>
#include <vtkTableAlgorithm.h>

using namespace fieldreaders;
using Pipeline = vtkStreamingDemandDrivenPipeline;

namespace
{
/// That of the port which is being updated.
vtkInformation* RequestOf(vtkInformation* request, vtkInformationVector* outputs)
{
  return outputs->GetInformationObject(std::max(request->Get(vtkExecutive::FROM_OUTPUT_PORT()), 0));
}
}

template <class Base>
vtkFieldAnalysis<Base>::vtkFieldAnalysis(const char* analysis)
  : Filter(std::make_unique<AnalysisFilter>(this, analysis))
{
  this->SetNumberOfInputPorts(static_cast<int>(this->Filter->Work.inputs.size()));
  this->SetNumberOfOutputPorts(
    this->Filter->Work.hasCaption || this->Filter->Work.hasPaths ? 2 : 1);
}

template <class Base>
vtkFieldAnalysis<Base>::~vtkFieldAnalysis() = default;

template <class Base>
void vtkFieldAnalysis<Base>::PrintSelf(ostream& os, vtkIndent indent)
{
  Base::PrintSelf(os, indent);
  this->Filter->Values.Print(this->Filter->Work.options, os, indent);
}

template <class Base>
int vtkFieldAnalysis<Base>::FillInputPortInformation(int port, vtkInformation* information)
{
  information->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataObject");
  information->Append(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkCompositeDataSet");
  information->Set(vtkAlgorithm::INPUT_IS_REPEATABLE(), port > 0 ? 1 : 0);
  return 1;
}

template <class Base>
int vtkFieldAnalysis<Base>::FillOutputPortInformation(int /*port*/, vtkInformation* information)
{
  information->Set(vtkDataObject::DATA_TYPE_NAME(), "vtkDataObject");
  return 1;
}

template <class Base>
vtkTypeBool vtkFieldAnalysis<Base>::ProcessRequest(
  vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  // Not every base class has a method for this request.
  if (request->Has(Pipeline::REQUEST_DATA_OBJECT()) != 0)
  {
    this->Filter->MakeOutputs(outputs);
    return 1;
  }
  return Base::ProcessRequest(request, inputs, outputs);
}

template <class Base>
int vtkFieldAnalysis<Base>::RequestInformation(
  vtkInformation* /*request*/, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  this->Filter->Publish(outputs);
  return 1;
}

template <class Base>
int vtkFieldAnalysis<Base>::RequestUpdateExtent(
  vtkInformation* request, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  this->Filter->AskForInputs(RequestOf(request, outputs));
  return 1;
}

template <class Base>
int vtkFieldAnalysis<Base>::RequestData(
  vtkInformation* request, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  vtkInformation* asked = RequestOf(request, outputs);
  RunAndLog(this, asked, [&](const Job& job) { this->Filter->Run(job, asked, outputs); });
  return 1;
}

template <class Base>
void vtkFieldAnalysis<Base>::SetOption(const char* name, double value)
{
  this->SetOptionVector(name, { value });
}

template <class Base>
void vtkFieldAnalysis<Base>::SetOptionVector(const char* name, const std::vector<double>& values)
{
  if (this->Filter->Values.Set(this->Filter->Work.options, name, values))
  {
    this->Modified();
  }
}

template <class Base>
void vtkFieldAnalysis<Base>::GetOptionVector(const char* name, const int*& values)
{
  values = this->Filter->Values.template Lend<int>(this->Filter->Work.options, name);
}

template <class Base>
void vtkFieldAnalysis<Base>::GetOptionVector(const char* name, const double*& values)
{
  values = this->Filter->Values.template Lend<double>(this->Filter->Work.options, name);
}

template <class Base>
void vtkFieldAnalysis<Base>::SetTextOption(const char* name, const char* text)
{
  if (this->Filter->Values.SetText(name, text))
  {
    this->Modified();
  }
}

template <class Base>
double vtkFieldAnalysis<Base>::GetOption(const char* name) const
{
  return this->Filter->Values.Get(this->Filter->Work.options, name).front();
}

template <class Base>
double vtkFieldAnalysis<Base>::GetOptionLimit(const char* name, bool isGreatest) const
{
  return LimitOf(this->Filter->Work.options, name, isGreatest);
}

template <class Base>
const char* vtkFieldAnalysis<Base>::LatestCaption() const
{
  return this->Filter->Caption.c_str();
}

template class vtkFieldAnalysis<vtkDataObjectAlgorithm>;
template class vtkFieldAnalysis<vtkDataSetAlgorithm>;
template class vtkFieldAnalysis<vtkPolyDataAlgorithm>;
template class vtkFieldAnalysis<vtkTableAlgorithm>;
