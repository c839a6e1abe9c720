// SPDX-License-Identifier: BSD-3-Clause
#include "VTK/Algorithms.h"

#include "VTK/Conversion/Arrays.h"
#include "VTK/Conversion/ToVtk.h"

#include <vtkAlgorithm.h>
#include <vtkInformation.h>
#include <vtkMultiProcessController.h>
#include <vtkStreamingDemandDrivenPipeline.h>

#include <numeric>

namespace fieldreaders
{
using Pipeline = vtkStreamingDemandDrivenPipeline;

namespace
{
void GatherBytes(
  vtkMultiProcessController* controller, const void* own, vtkIdType size, void* all, int receiver)
{
  std::vector<vtkIdType> sizes(controller->GetNumberOfProcesses());
  controller->AllGather(&size, sizes.data(), 1);
  std::vector<vtkIdType> starts(sizes.size());
  std::partial_sum(sizes.begin(), sizes.end() - 1, starts.begin() + 1);
  const auto* from = static_cast<const char*>(own);
  auto* to = static_cast<char*>(all);
  if (receiver == Ranks::All)
  {
    controller->AllGatherV(from, to, size, sizes.data(), starts.data());
  }
  else
  {
    controller->GatherV(from, to, size, sizes.data(), starts.data(), receiver);
  }
}
}

Job JobFor(vtkAlgorithm* algorithm, vtkInformation* request)
{
  Job job;
  job.allocator = conversion::NewVtkBuffer;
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
      },
      [controller](const void* own, std::size_t size, void* all, int receiver)
      { GatherBytes(controller, own, static_cast<vtkIdType>(size), all, receiver); } };
  }
  return job;
}

void LogError(vtkAlgorithm* algorithm, const std::string& message)
{
  vtkErrorWithObjectMacro(algorithm, << message);
}

void LogWarning(vtkAlgorithm* algorithm, const std::string& message)
{
  vtkWarningWithObjectMacro(algorithm, << message);
}

std::string RunAndLog(
  vtkAlgorithm* algorithm, vtkInformation* request, const std::function<void(const Job&)>& work)
{
  const Job job = JobFor(algorithm, request);
  const std::optional<Diagnostic> failure = Attempt([&] { work(job); });
  for (const Diagnostic& warning : job.warnings->All())
  {
    LogWarning(algorithm, warning.ToString());
  }
  if (!failure || failure->kind == ErrorKind::Cancelled)
  {
    return {};
  }
  LogError(algorithm, failure->ToString());
  return failure->ToString();
}

void KeepOutputType(vtkInformation* port, vtkDataObject* wanted)
{
  vtkDataObject* output = vtkDataObject::GetData(port);
  if (output == nullptr || output->GetDataObjectType() != wanted->GetDataObjectType())
  {
    port->Set(vtkDataObject::DATA_OBJECT(), wanted);
  }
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
    output->Set(Pipeline::WHOLE_EXTENT(),
      conversion::ExtentOf(grid ? Box::Of(grid->points) : Box()).data(), 6);
  }
  if (kind == MeshKind::Image && grid)
  {
    output->Set(vtkDataObject::ORIGIN(), grid->origin.data(), 3);
    output->Set(vtkDataObject::SPACING(), grid->spacing.data(), 3);
  }
  if (pointScalars)
  {
    vtkDataObject::SetPointDataActiveScalarInfo(
      output, conversion::VtkTypeOf(pointScalars->type), pointScalars->width);
  }
}

std::vector<double> TimesIn(vtkInformation* information)
{
  const double* times = information->Get(Pipeline::TIME_STEPS());
  return { times, times + information->Length(Pipeline::TIME_STEPS()) };
}

std::optional<double> TimeAskedIn(vtkInformation* information)
{
  if (information->Has(Pipeline::UPDATE_TIME_STEP()) == 0)
  {
    return std::nullopt;
  }
  return information->Get(Pipeline::UPDATE_TIME_STEP());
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
