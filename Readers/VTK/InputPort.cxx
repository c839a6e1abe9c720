// SPDX-License-Identifier: BSD-3-Clause
#include "VTK/InputPort.h"

#include "VTK/Algorithms.h"
#include "VTK/Upstream.h"

#include <vtkAlgorithm.h>
#include <vtkAlgorithmOutput.h>
#include <vtkDataObject.h>
#include <vtkInformation.h>
#include <vtkStreamingDemandDrivenPipeline.h>

namespace fieldreaders
{
using Pipeline = vtkStreamingDemandDrivenPipeline;

InputPort::InputPort(vtkAlgorithm* algorithm, int port)
  : Information(algorithm->GetInputInformation(port, 0))
{
  for (int i = 0; i < algorithm->GetNumberOfInputConnections(port); ++i)
  {
    this->Connections.push_back(algorithm->GetInputConnection(port, i));
  }
  this->AskedTime = TimeAskedIn(this->Information);
}

InputPort::~InputPort()
{
  if (this->HasMoved)
  {
    this->Information->Set(Pipeline::UPDATE_TIME_STEP(),
      this->AskedTime.value_or(this->Information->Get(Pipeline::TIME_STEPS(), 0)));
    this->Update();
  }
}

void InputPort::Update() const
{
  this->Connections.front()->GetProducer()->Update(this->Connections.front()->GetIndex());
}

void InputPort::UpdateWhole() const
{
  AskForPiece(this->Information, 0, 1, 0);
  this->Update();
}

Operand InputPort::GetOperand()
{
  Operand operand;
  for (vtkAlgorithmOutput* connection : this->Connections)
  {
    const std::vector<DataSet> blocks = BlocksAt(connection);
    operand.otherBlocks.insert(operand.otherBlocks.end(), blocks.begin(), blocks.end());
  }
  operand.data = operand.otherBlocks.front();
  operand.otherBlocks.erase(operand.otherBlocks.begin());

  operand.times = TimesIn(this->Information);
  vtkInformation* shown = vtkDataObject::GetData(this->Information)->GetInformation();
  if (!operand.times.empty() && shown->Has(vtkDataObject::DATA_TIME_STEP()) != 0)
  {
    operand.time = shown->Get(vtkDataObject::DATA_TIME_STEP());
  }
  operand.readFrame = [this, times = operand.times](std::size_t step)
  {
    this->HasMoved = true;
    this->Information->Set(Pipeline::UPDATE_TIME_STEP(), times[step]);
    this->Update();
    return BlocksAt(this->Connections.front()).front();
  };
  operand.ForgetUnitOfScaledTimes(TimesOfSource(this->Connections.front()));
  return operand;
}
}
