// SPDX-License-Identifier: BSD-3-Clause
#include "VTK/Conversion/Algorithms.h"

#include "VTK/Conversion/Arrays.h"
#include "VTK/Conversion/FromVtk.h"
#include "VTK/Conversion/ToVtk.h"

#include <vtkAlgorithm.h>
#include <vtkAlgorithmOutput.h>
#include <vtkInformation.h>
#include <vtkMultiProcessController.h>
#include <vtkStreamingDemandDrivenPipeline.h>

namespace fieldreaders::bridge
{
using Pipeline = vtkStreamingDemandDrivenPipeline;

Job JobFor(vtkAlgorithm* algorithm, vtkInformation* request)
{
  Job job;
  job.allocator = NewVtkBuffer;
  job.progress = Progress(
    [algorithm](double fraction)
    {
      // Each event may repaint a window or cross a network.
      constexpr double smallestStep = 0.01;
      if (fraction >= algorithm->GetProgress() + smallestStep ||
        fraction < algorithm->GetProgress() - 0.5)
      {
        algorithm->UpdateProgress(fraction);
      }
      return algorithm->GetAbortExecute() == 0;
    });
  vtkMultiProcessController* controller = vtkMultiProcessController::GetGlobalController();
  if (request != nullptr && controller != nullptr &&
    controller->GetNumberOfProcesses() == request->Get(Pipeline::UPDATE_NUMBER_OF_PIECES()))
  {
    job.ranks = { controller->GetLocalProcessId(), controller->GetNumberOfProcesses(),
      [controller](double* numbers, std::size_t size)
      {
        const std::vector<double> own(numbers, numbers + size);
        controller->AllReduce(
          own.data(), numbers, static_cast<vtkIdType>(size), vtkCommunicator::SUM_OP);
      } };
  }
  return job;
}

std::string LogError(vtkAlgorithm* algorithm, const std::optional<Diagnostic>& failure)
{
  if (!failure || failure->kind == ErrorKind::Cancelled)
  {
    return {};
  }
  vtkErrorWithObjectMacro(algorithm, << failure->ToString());
  return failure->ToString();
}

void LogWarning(vtkAlgorithm* algorithm, const Diagnostic& warning)
{
  vtkWarningWithObjectMacro(algorithm, << warning.ToString());
}

std::string RunAndLog(
  vtkAlgorithm* algorithm, vtkInformation* request, const std::function<void(const Job&)>& work)
{
  const Job job = JobFor(algorithm, request);
  const std::optional<Diagnostic> failure = Attempt([&] { work(job); });
  for (const Diagnostic& warning : job.warnings->All())
  {
    LogWarning(algorithm, warning);
  }
  return LogError(algorithm, failure);
}

InputPort::InputPort(vtkAlgorithm* algorithm, int port)
  : Algorithm(algorithm)
  , Port(port)
  , Information(algorithm->GetInputInformation(port, 0))
{
  if (this->Information->Has(Pipeline::UPDATE_TIME_STEP()) != 0)
  {
    this->AskedTime = this->Information->Get(Pipeline::UPDATE_TIME_STEP());
  }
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
  vtkAlgorithmOutput* connection = this->Algorithm->GetInputConnection(this->Port, 0);
  connection->GetProducer()->Update(connection->GetIndex());
}

void InputPort::UpdateWhole() const
{
  AskForPiece(this->Information, 0, 1, 0);
  this->Update();
}

Operand InputPort::GetOperand()
{
  vtkDataObject* data = vtkDataObject::GetData(this->Information);
  Operand operand = ToOperand(data);
  operand.times = TimesIn(this->Information);
  if (!operand.times.empty() && data->GetInformation()->Has(vtkDataObject::DATA_TIME_STEP()) != 0)
  {
    operand.time = data->GetInformation()->Get(vtkDataObject::DATA_TIME_STEP());
  }
  operand.readFrame = [this, times = operand.times](std::size_t step)
  {
    this->HasMoved = true;
    this->Information->Set(Pipeline::UPDATE_TIME_STEP(), times[step]);
    this->Update();
    return ToOperand(vtkDataObject::GetData(this->Information)).data;
  };
  return operand;
}

void AskForPiece(vtkInformation* input, int piece, int pieces, int ghostLevels)
{
  if (input->Has(Pipeline::WHOLE_EXTENT()) != 0)
  {
    input->Set(Pipeline::UPDATE_EXTENT(), input->Get(Pipeline::WHOLE_EXTENT()), 6);
  }
  input->Set(Pipeline::UPDATE_PIECE_NUMBER(), piece);
  input->Set(Pipeline::UPDATE_NUMBER_OF_PIECES(), pieces);
  input->Set(Pipeline::UPDATE_NUMBER_OF_GHOST_LEVELS(), ghostLevels);
}

void PublishGrid(vtkInformation* output, MeshKind kind, const std::optional<Uniform>& grid,
  const std::optional<ArrayInfo>& pointScalars)
{
  output->Remove(Pipeline::WHOLE_EXTENT());
  output->Remove(vtkDataObject::ORIGIN());
  output->Remove(vtkDataObject::SPACING());
  output->Remove(vtkDataObject::POINT_DATA_VECTOR());
  if (IsStructured(kind))
  {
    output->Set(Pipeline::WHOLE_EXTENT(), ExtentOf(grid ? Box::Of(grid->points) : Box()).data(), 6);
  }
  if (kind == MeshKind::Image && grid)
  {
    output->Set(vtkDataObject::ORIGIN(), grid->origin.data(), 3);
    output->Set(vtkDataObject::SPACING(), grid->spacing.data(), 3);
  }
  if (pointScalars)
  {
    vtkDataObject::SetPointDataActiveScalarInfo(
      output, VtkTypeOf(pointScalars->type), pointScalars->width);
  }
}

std::vector<double> TimesIn(vtkInformation* information)
{
  const double* times = information->Get(Pipeline::TIME_STEPS());
  return { times, times + information->Length(Pipeline::TIME_STEPS()) };
}

void PublishTimes(vtkInformation* output, const std::vector<double>& times)
{
  output->Remove(Pipeline::TIME_STEPS());
  output->Remove(Pipeline::TIME_RANGE());
  if (!times.empty())
  {
    output->Set(Pipeline::TIME_STEPS(), times.data(), static_cast<int>(times.size()));
    output->Set(Pipeline::TIME_RANGE(), std::array{ times.front(), times.back() }.data(), 2);
  }
}
}
