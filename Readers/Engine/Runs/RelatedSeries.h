// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Runs_RelatedSeries_h
#define FieldReaders_Engine_Runs_RelatedSeries_h

#include "Model/Format.h"

// A writer may give each variable, or each process, a series of its own. The first headers of each
// series tell which of them make one run. Unlike siblings, all of them are listed as its steps.
namespace fieldreaders
{
using PathList = std::vector<std::string>;

/// The given series, and those of `others` that add a variable, a process or a step to them.
std::vector<FileSet> WithRelatedSeries(
  const Format& format, const std::vector<PathList>& given, const std::vector<PathList>& others);

/// Joins the series of each run.
std::vector<PathList> JoinRelatedSeries(const Format& format, const std::vector<PathList>& series);
}

#endif
