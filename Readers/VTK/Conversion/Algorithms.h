// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_VTK_Conversion_Algorithms_h
#define FieldReaders_VTK_Conversion_Algorithms_h

#include "Model/Operand.h"

class vtkAlgorithm;
class vtkInformation;

// What the readers, filters and writers have in common as parts of a pipeline.
namespace fieldreaders::bridge
{
/// It reports the algorithm's progress and obeys its abort. If `request` asks for one piece for
/// each process, they work together.
Job JobFor(vtkAlgorithm* algorithm, vtkInformation* request = nullptr);

/// Logs a failure, unless the user has cancelled. Gives its text, or an empty one.
std::string LogError(vtkAlgorithm* algorithm, const std::optional<Diagnostic>& failure);
void LogWarning(vtkAlgorithm* algorithm, const Diagnostic& warning);

/// Runs `work` with a job, and logs what comes of it. Gives the text of its error, if any.
std::string RunAndLog(
  vtkAlgorithm* algorithm, vtkInformation* request, const std::function<void(const Job&)>& work);

/// The data at an input port. Its other frames are read by updating the pipeline above.
class InputPort
{
public:
  InputPort(vtkAlgorithm* algorithm, int port);
  /// Takes the pipeline above back to the frame that it had.
  ~InputPort();
  InputPort(const InputPort&) = delete;
  InputPort& operator=(const InputPort&) = delete;

  /// It must not outlive the port.
  Operand GetOperand();
  /// Updates the pipeline above for the whole of its frame, outside a request for data.
  void UpdateWhole() const;

private:
  void Update() const;

  vtkAlgorithm* Algorithm;
  int Port;
  vtkInformation* Information;
  std::optional<double> AskedTime;
  bool HasMoved = false;
};

/// Asks for every extent of the input, as the share of one of several processes.
void AskForPiece(vtkInformation* input, int piece, int pieces, int ghostLevels);

/// Tells the pipeline what every result will be. Without `grid` it has no extent.
void PublishGrid(vtkInformation* output, MeshKind kind, const std::optional<Uniform>& grid,
  const std::optional<ArrayInfo>& pointScalars);
void PublishTimes(vtkInformation* output, const std::vector<double>& times);

std::vector<double> TimesIn(vtkInformation* information);
}

#endif
