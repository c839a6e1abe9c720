// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OVF_FrameNames_h
#define FieldReaders_Formats_OVF_FrameNames_h

#include "Model/Naming.h"

namespace fieldreaders::ovf
{
/// Knows OOMMF's BASE-SOURCE-QUANTITY-STAGE-ITERATION.EXT, mmSolve2D's
/// BASE.fieldSTAGE-passITERATION.EXT, and the NAME000012.ovf of mumax3 and mumax+.
std::optional<SolverName> ParseFrameName(std::string_view name, std::string_view title);
}

#endif
