// SPDX-License-Identifier: BSD-3-Clause
#include "Pipeline/Guard.h"

#include <vtkAlgorithm.h>

namespace fieldreaders
{
Progress ProgressOf(vtkAlgorithm* algorithm)
{
  return Progress(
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
}

int Conclude(vtkAlgorithm* filter, const Outcome& outcome)
{
  if (!outcome.error.empty())
  {
    vtkErrorWithObjectMacro(filter, << outcome.error);
  }
  return 1;
}

Outcome Guard(const std::string& path, const std::function<void()>& work)
{
  const auto failure = [&](const std::string& cause) {
    return Outcome{ false, path.empty() ? cause : Error(path, cause).what() };
  };
  try
  {
    work();
    return {};
  }
  catch (const Cancelled&)
  {
    return { true, "" };
  }
  catch (const Error& error)
  {
    return error.IsAbout(path) ? Outcome{ false, error.what() } : failure(error.what());
  }
  catch (const std::bad_alloc&)
  {
    return failure("not enough memory");
  }
  catch (const std::exception& error)
  {
    return failure(error.what());
  }
}
}
