// SPDX-License-Identifier: BSD-3-Clause
#include "VTK/AnalysisFilter.h"

#include "VTK/AnalysisOutputs.h"
#include "VTK/Conversion/Algorithms.h"
#include "VTK/Conversion/ToVtk.h"

#include <vtkAlgorithm.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkStreamingDemandDrivenPipeline.h>

#include <list>

namespace fieldreaders
{
using Pipeline = vtkStreamingDemandDrivenPipeline;

vtkDataObject* AnalysisFilter::FirstInput() const
{
  return this->Work.inputs.empty() || this->Self->GetNumberOfInputConnections(0) == 0
    ? nullptr
    : this->Self->GetInputDataObject(0, 0);
}

void AnalysisFilter::MakeOutputs(vtkInformationVector* outputs) const
{
  for (int port = 0; port < this->Self->GetNumberOfOutputPorts(); ++port)
  {
    vtkDataObject* output = vtkDataObject::GetData(outputs, port);
    const vtkSmartPointer<vtkDataObject> wanted = port == 0
      ? NewOutput(this->Work, this->FirstInput())
      : bridge::NewDataObject(MeshKind::Table);
    if (output == nullptr || output->GetDataObjectType() != wanted->GetDataObjectType())
    {
      outputs->GetInformationObject(port)->Set(vtkDataObject::DATA_OBJECT(), wanted);
    }
  }
}

/// An error shows when the data is asked for.
void AnalysisFilter::PublishImage(vtkInformation* output) const
{
  bridge::PublishGrid(output, MeshKind::Image, std::nullopt, std::nullopt);
  Attempt(
    [&]
    {
      std::vector<Operand> operands;
      for (int port = 0; port < this->Self->GetNumberOfInputPorts(); ++port)
      {
        bridge::InputPort input(this->Self, port);
        input.UpdateWhole();
        operands.push_back(input.GetOperand());
      }
      const DataSet image =
        this->Work.outline(operands, this->Values.For(this->Work.options, this->Self), {});
      ArrayInfo scalars;
      scalars.type = image.points.arrays.front().type;
      scalars.width = image.points.arrays.front().width;
      bridge::PublishGrid(output, MeshKind::Image,
        Uniform{ image.extent.Lengths(), image.origin, image.spacing }, scalars);
    });
}

void AnalysisFilter::Publish(vtkInformationVector* outputs) const
{
  for (int port = 0; port < this->Self->GetNumberOfOutputPorts(); ++port)
  {
    vtkInformation* output = outputs->GetInformationObject(port);
    if (port == 0 && this->Work.outline != nullptr)
    {
      this->PublishImage(output);
    }
    else if (port > 0 || this->Work.OutputKind())
    {
      bridge::PublishGrid(output, MeshKind::Table, std::nullopt, std::nullopt);
    }
    if (this->Work.inputs.empty())
    {
      output->Set(
        vtkAlgorithm::CAN_HANDLE_PIECE_REQUEST(), 1); // Or only the first process would run.
    }
    // VTK hands on the times of the first input only.
    for (int input = 1;
         input < this->Self->GetNumberOfInputPorts() && bridge::TimesIn(output).empty(); ++input)
    {
      bridge::PublishTimes(output, bridge::TimesIn(this->Self->GetInputInformation(input, 0)));
    }
    if (this->Work.readsRun)
    {
      bridge::PublishTimes(output, {});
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
    bridge::AskForPiece(this->Self->GetInputInformation(port, 0),
      request->Get(Pipeline::UPDATE_PIECE_NUMBER()), pieces, ghostLevels);
  }
}

void AnalysisFilter::Run(const Job& job, vtkInformationVector* outputs)
{
  std::list<bridge::InputPort> ports;
  std::vector<Operand> operands;
  job.ranks.ShareErrors(
    [&]
    {
      for (int port = 0; port < this->Self->GetNumberOfInputPorts(); ++port)
      {
        operands.push_back(ports.emplace_back(this->Self, port).GetOperand());
      }
    });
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
    vtkDataObject::GetData(outputs, 1)->ShallowCopy(bridge::ToVtk(table));
  }
}

}
