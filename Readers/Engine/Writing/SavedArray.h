// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Writing_SavedArray_h
#define FieldReaders_Engine_Writing_SavedArray_h

#include "Model/Writer.h"

namespace fieldreaders
{
/// The array of `frame` that the option Array names, or else the result of the last edit of
/// `input`, or else the one that was read. Throws, and lists the choices, where that is unclear.
PlacedArray ChooseSavedArray(
  const DataSet& frame, const Operand& input, const WriterInfo& writer, const Options& options);
}

#endif
