// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Runs_Conflicts_h
#define FieldReaders_Engine_Runs_Conflicts_h

#include "Engine/Runs/RunPlan.h"

namespace fieldreaders
{
/// Headers decide which of the files that their names make a series are one run. Gives the sets
/// that stay, in their order. What is left out or doubtful is noted in the plan.
std::vector<std::size_t> ResolveConflicts(
  RunPlan& plan, const Format& format, const std::vector<std::string>& opened);
}

#endif
