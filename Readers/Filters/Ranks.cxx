// SPDX-License-Identifier: BSD-3-Clause
#include "Filters/Ranks.h"

#include <vtkInformation.h>
#include <vtkMultiProcessController.h>
#include <vtkStreamingDemandDrivenPipeline.h>

namespace fieldreaders
{
Ranks::Ranks(vtkInformation* outputInformation)
  : Piece(outputInformation->Get(vtkStreamingDemandDrivenPipeline::UPDATE_PIECE_NUMBER()))
{
  vtkMultiProcessController* controller = vtkMultiProcessController::GetGlobalController();
  const int pieces =
    outputInformation->Get(vtkStreamingDemandDrivenPipeline::UPDATE_NUMBER_OF_PIECES());
  this->AreSeveral =
    pieces > 1 && controller != nullptr && controller->GetNumberOfProcesses() == pieces;
}

std::vector<double> Ranks::Sum(std::vector<double> values) const
{
  return this->Reduce(std::move(values), vtkCommunicator::SUM_OP);
}

std::vector<double> Ranks::Max(std::vector<double> values) const
{
  return this->Reduce(std::move(values), vtkCommunicator::MAX_OP);
}

std::vector<double> Ranks::Reduce(std::vector<double> values, int operation) const
{
  if (!this->AreSeveral || values.empty())
  {
    return values;
  }
  std::vector<double> result(values.size());
  vtkMultiProcessController::GetGlobalController()->AllReduce(
    values.data(), result.data(), static_cast<vtkIdType>(values.size()), operation);
  return result;
}

void AskForAllWithGhosts(vtkInformation* input, vtkInformation* output)
{
  using Pipeline = vtkStreamingDemandDrivenPipeline;
  if (input->Has(Pipeline::WHOLE_EXTENT()) != 0)
  {
    input->Set(Pipeline::UPDATE_EXTENT(), input->Get(Pipeline::WHOLE_EXTENT()), 6);
  }
  if (output->Get(Pipeline::UPDATE_NUMBER_OF_PIECES()) > 1)
  {
    input->Set(Pipeline::UPDATE_NUMBER_OF_GHOST_LEVELS(),
      output->Get(Pipeline::UPDATE_NUMBER_OF_GHOST_LEVELS()) + 1);
  }
}
}
