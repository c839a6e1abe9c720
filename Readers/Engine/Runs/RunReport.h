// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Runs_RunReport_h
#define FieldReaders_Engine_Runs_RunReport_h

#include <string>
#include <vector>

namespace fieldreaders
{
struct StepFiles
{
  std::vector<std::string> files;
  /// The table that the solver wrote beside them. Empty if there is none.
  std::string table;
};

/// A file that was found, but is no part of the run.
struct LeftOutFile
{
  std::string path;
  std::string reason;
};

/// How files were put together into a run, for the user to check.
struct RunReport
{
  std::vector<StepFiles> steps;
  std::vector<LeftOutFile> leftOut;
};
}

#endif
