// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Writing_ImageArrays_h
#define FieldReaders_Engine_Writing_ImageArrays_h

#include "Model/Writer.h"

namespace fieldreaders
{
/// The array of a frame of `input` that a writer saves, from all pieces. Only one process gets it.
/// Throws, and names the filter to use, if the data does not suit the writer.
std::optional<ImageArray> ImageArrayOf(const DataSet& frame, const Operand& input,
  const WriterInfo& writer, const Options& options, const Job& job);
}

#endif
