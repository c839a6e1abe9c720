// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Values_ValueWriter_h
#define FieldReaders_Values_ValueWriter_h

#include "Model/Writer.h"

namespace fieldreaders
{
/// How a format lays out the values of an image.
struct ValueLayout
{
  /// Otherwise x runs fastest.
  bool isZFastest = false;
  /// Float32 or Float64, little endian. Without it they are text that reads back exactly as
  /// doubles.
  std::optional<ScalarType> binary;
  int valuesPerLine = 1;
};

/// Warns if values have to be rounded beyond what the user has asked for.
void WriteValues(
  const ImageArray& image, const ValueLayout& layout, Output& output, const Job& job);

std::string AsLittleEndian(double value, ScalarType type);
}

#endif
