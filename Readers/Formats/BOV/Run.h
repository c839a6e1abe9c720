// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_BOV_Run_h
#define FieldReaders_Formats_BOV_Run_h

#include "Model/Format.h"

// A header holds one variable of one step, and perhaps of one process. Headers whose names differ
// in their last number are a sequence. One header of each tells which sequences make a run.
namespace fieldreaders::bov
{
/// The given headers, and all others of their runs that lie beside them.
std::vector<FileSet> WholeRuns(const std::vector<std::string>& paths, const Format& format);

/// Sorts headers into runs. A list of headers is a run of its own.
std::vector<std::vector<std::string>> RunsAmong(
  const std::vector<std::string>& paths, const Format& format);
}

#endif
