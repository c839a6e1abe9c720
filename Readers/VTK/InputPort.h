// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_VTK_InputPort_h
#define FieldReaders_VTK_InputPort_h

#include "Model/Operand.h"

class vtkAlgorithm;
class vtkAlgorithmOutput;
class vtkInformation;

namespace fieldreaders
{
/// The data at an input port. Its other frames are read by updating the pipeline above.
class InputPort
{
public:
  InputPort(vtkAlgorithm* algorithm, int port);
  /// Takes the pipeline above back to the frame that it had.
  ~InputPort();
  InputPort(const InputPort&) = delete;
  InputPort& operator=(const InputPort&) = delete;

  /// The blocks of all connections, with the times of the first. It must not outlive the port.
  Operand GetOperand();
  /// Updates the pipeline above for the whole of its frame, outside a request for data.
  void UpdateWhole() const;

private:
  void Update() const;

  std::vector<vtkAlgorithmOutput*> Connections;
  vtkInformation* Information;
  std::optional<double> AskedTime;
  bool HasMoved = false;
};
}

#endif
