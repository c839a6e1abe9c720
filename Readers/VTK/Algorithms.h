// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_VTK_Algorithms_h
#define FieldReaders_VTK_Algorithms_h

#include "Model/DataSet.h"

class vtkAlgorithm;
class vtkDataObject;
class vtkInformation;

// What the readers, filters and writers have in common as parts of a pipeline.
namespace fieldreaders
{
/// It reports the algorithm's progress and obeys its abort. If `request` asks for one piece for
/// each process, they work together.
Job JobFor(vtkAlgorithm* algorithm, vtkInformation* request = nullptr);

void LogError(vtkAlgorithm* algorithm, const std::string& message);
void LogWarning(vtkAlgorithm* algorithm, const std::string& message);

/// Runs `work` with a job, and logs what comes of it. Gives the text of its error, if any.
std::string RunAndLog(
  vtkAlgorithm* algorithm, vtkInformation* request, const std::function<void(const Job&)>& work);

/// Gives the port `wanted` as its output, unless it has one of that type.
void KeepOutputType(vtkInformation* port, vtkDataObject* wanted);

/// Asks for every extent of the input, as the share of one of several processes.
void AskForPiece(vtkInformation* input, int piece, int pieces, int ghostLevels);

/// Tells the pipeline what every result will be. Without `grid` it has no extent.
void PublishGrid(vtkInformation* output, MeshKind kind, const std::optional<Uniform>& grid,
  const std::optional<ArrayInfo>& pointScalars);
void PublishTimes(vtkInformation* output, const std::vector<double>& times);

std::vector<double> TimesIn(vtkInformation* information);
std::optional<double> TimeAskedIn(vtkInformation* information);
}

#endif
