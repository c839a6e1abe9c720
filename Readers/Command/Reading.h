// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Command_Reading_h
#define FieldReaders_Command_Reading_h

#include "Command/Arguments.h"

#include <vtkFieldFileReader.h>

#include <functional>

namespace fieldreaders::command
{
/// From now on Ctrl-C makes ThrowIfInterrupted throw Cancelled, so that nothing half-written stays.
void CatchInterrupts();
void ThrowIfInterrupted();

/// A reader whose errors are exceptions, and whose warnings are plain lines on standard error.
class Reading
{
public:
  Reading(const std::vector<std::string>& files, const Arguments& arguments);

  const std::vector<double>& Times() const { return this->StepTimes; }
  /// The data lasts until the next call.
  vtkDataObject* Read(std::size_t step, const std::function<void(double)>& onProgress = {});

private:
  void OnEvent(vtkObject* caller, unsigned long event, void* data);
  void ThrowIfFailed() const;

  vtkSmartPointer<vtkFieldFileReader> Reader;
  std::vector<double> StepTimes;
  std::function<void(double)> OnProgress;
};
}

#endif
