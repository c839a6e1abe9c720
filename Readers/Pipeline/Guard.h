// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Pipeline_Guard_h
#define FieldReaders_Pipeline_Guard_h

#include "Core/Progress.h"

#include <string>

class vtkAlgorithm;

namespace fieldreaders
{
/// Moves the algorithm's progress bar, and cancels when it is told to abort.
Progress ProgressOf(vtkAlgorithm* algorithm);

struct Outcome
{
  bool isCancelled = false;
  /// Empty if the work did not fail.
  std::string error;

  bool IsGood() const { return !isCancelled && error.empty(); }
};

/// Runs `work` and lets no exception out. An error is made to name `path`, unless that is empty.
Outcome Guard(const std::string& path, const std::function<void()>& work);

/// Logs a filter's error, if it has one. Gives 1 for RequestData to return, since with 0 every
/// later request logs a failure too.
int Conclude(vtkAlgorithm* filter, const Outcome& outcome);
}

#endif
