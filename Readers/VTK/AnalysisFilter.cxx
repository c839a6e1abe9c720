// SPDX-License-Identifier: BSD-3-Clause
#include "VTK/AnalysisFilter.h"

#include "VTK/Algorithms.h"
#include "VTK/AnalysisOutputs.h"
#include "VTK/Conversion/ToVtk.h"
#include "VTK/InputPort.h"
#include "VTK/Upstream.h"

#include <vtkAlgorithm.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkStreamingDemandDrivenPipeline.h>

#include <list>

namespace fieldreaders
{
using Pipeline = vtkStreamingDemandDrivenPipeline;

AnalysisFilter::AnalysisFilter(vtkAlgorithm* self, const char* name)
  : Work(AnalysisNamed(name))
  , Self(self)
{
  if (this->Work.OutputKind() == MeshKind::Image)
  {
    MarkAsSource(self);
  }
}

vtkDataObject* AnalysisFilter::FirstInput() const
{
  return this->Work.inputs.empty() || this->Self->GetNumberOfInputConnections(0) == 0
    ? nullptr
    : this->Self->GetInputDataObject(0, 0);
}

void AnalysisFilter::MakeOutputs(vtkInformationVector* outputs) const
{
  KeepOutputType(outputs->GetInformationObject(0), NewOutput(this->Work, this->FirstInput()));
  if (this->Self->GetNumberOfOutputPorts() > 1)
  {
    KeepOutputType(outputs->GetInformationObject(1),
      conversion::NewDataObject(this->Work.hasPaths ? MeshKind::Surface : MeshKind::Table));
  }
}

/// An error shows when the data is asked for.
void AnalysisFilter::PublishImage(vtkInformation* output) const
{
  PublishGrid(output, MeshKind::Image, std::nullopt, std::nullopt);
  Attempt(
    [&]
    {
      std::vector<Operand> operands;
      for (int port = 0; port < this->Self->GetNumberOfInputPorts(); ++port)
      {
        InputPort input(this->Self, port);
        input.UpdateWhole();
        operands.push_back(input.GetOperand());
      }
      const DataSet image =
        this->Work.imageInformation(operands, this->Values.For(this->Work.options, this->Self), {});
      ArrayInfo scalars;
      scalars.type = image.points.arrays.front().type;
      scalars.width = image.points.arrays.front().width;
      PublishGrid(output, MeshKind::Image,
        Uniform{ image.extent.Lengths(), image.origin, image.spacing }, scalars);
    });
}

void AnalysisFilter::Publish(vtkInformationVector* outputs) const
{
  for (int port = 0; port < this->Self->GetNumberOfOutputPorts(); ++port)
  {
    vtkInformation* output = outputs->GetInformationObject(port);
    if (port == 0 && this->Work.imageInformation != nullptr)
    {
      this->PublishImage(output);
    }
    else if (port > 0 || this->Work.OutputKind())
    {
      PublishGrid(output, MeshKind::Table, std::nullopt, std::nullopt);
    }
    if (this->Work.inputs.empty())
    {
      // Otherwise only the first process would run.
      output->Set(vtkAlgorithm::CAN_HANDLE_PIECE_REQUEST(), 1);
    }
    // VTK hands on the times of the first input only.
    for (int input = 1; input < this->Self->GetNumberOfInputPorts() && TimesIn(output).empty();
         ++input)
    {
      PublishTimes(output, TimesIn(this->Self->GetInputInformation(input, 0)));
    }
    if (this->Work.readsRun)
    {
      PublishTimes(output, {});
    }
  }
}

void AnalysisFilter::AskForInputs(vtkInformation* request) const
{
  const int pieces = std::max(request->Get(Pipeline::UPDATE_NUMBER_OF_PIECES()), 1);
  const int ghostLevels = request->Get(Pipeline::UPDATE_NUMBER_OF_GHOST_LEVELS()) +
    (this->Work.needsGhosts && pieces > 1 ? 1 : 0);
  for (int port = 0; port < this->Self->GetNumberOfInputPorts(); ++port)
  {
    for (int i = 0; i < this->Self->GetNumberOfInputConnections(port); ++i)
    {
      AskForPiece(this->Self->GetInputInformation(port, i),
        request->Get(Pipeline::UPDATE_PIECE_NUMBER()), pieces, ghostLevels);
    }
  }
}

void AnalysisFilter::Run(const Job& job, vtkInformation* request, vtkInformationVector* outputs)
{
  // The pipeline has given the outputs the input's field data, which a failure must not leave.
  for (int port = 0; port < this->Self->GetNumberOfOutputPorts(); ++port)
  {
    vtkDataObject::GetData(outputs, port)->Initialize();
  }
  this->Caption.clear();
  std::list<InputPort> ports;
  std::vector<Operand> operands;
  job.ranks.ShareErrors(
    [&]
    {
      for (int port = 0; port < this->Self->GetNumberOfInputPorts(); ++port)
      {
        operands.push_back(ports.emplace_back(this->Self, port).GetOperand());
      }
    });
  if (this->Work.readsRun && request->Get(Pipeline::UPDATE_NUMBER_OF_PIECES()) <= 1)
  {
    BypassPipeline(this->Self->GetInputConnection(0, 0), job, operands.front());
  }
  const std::vector<DataSet> results =
    RunAnalysis(this->Work, operands, this->Values.For(this->Work.options, this->Self), job);
  ports.clear();
  FillOutput(this->Work, this->FirstInput(), results, vtkDataObject::GetData(outputs));
  this->Caption = results.front().caption;
  if (this->Work.hasCaption)
  {
    DataSet table;
    table.kind = MeshKind::Table;
    table.points.arrays = { job.NewTexts("Text", { this->Caption }) };
    vtkDataObject::GetData(outputs, 1)->ShallowCopy(conversion::ToVtk(table));
  }
  if (this->Work.hasPaths && results.front().paths)
  {
    vtkDataObject::GetData(outputs, 1)->ShallowCopy(conversion::ToVtk(*results.front().paths));
  }
}
}
