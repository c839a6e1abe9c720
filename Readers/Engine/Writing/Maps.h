// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Writing_Maps_h
#define FieldReaders_Engine_Writing_Maps_h

#include "Model/Operand.h"
#include "Model/Writer.h"

namespace fieldreaders
{
/// Chooses the array that a writer saves, and brings its pieces together. Only one process gets it.
/// Throws, and names the filter to use, if the data does not suit the writer.
std::optional<Map> MapOf(
  const DataSet& data, const WriterInfo& writer, const Options& options, const Job& job);
}

#endif
