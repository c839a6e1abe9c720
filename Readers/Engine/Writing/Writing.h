// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Writing_Writing_h
#define FieldReaders_Engine_Writing_Writing_h

#include "Model/Writer.h"

namespace fieldreaders
{
/// Saves the input's frame, or with WriteTimeSteps all its frames as NAME_000000.EXT and so on.
/// Nothing changes unless all of it succeeds. Gives the paths, on the process that wrote them.
std::vector<std::string> Write(const WriterInfo& writer, const std::string& path,
  const Operand& input, const Options& options, const Job& job, bool overwrites = true);
}

#endif
