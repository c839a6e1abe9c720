// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Values_StridedCopy_h
#define FieldReaders_Values_StridedCopy_h

#include "Model/ScalarType.h"

#include <array>
#include <cstdint>

namespace fieldreaders
{
/// One of the nested loops of a copy. Steps count values.
struct Loop
{
  std::int64_t count = 1;
  std::int64_t fromStep = 0;
  std::int64_t toStep = 0;
};
using Loops = std::array<Loop, 4>;

struct Conversion
{
  ScalarType from = ScalarType::Float64;
  ScalarType to = ScalarType::Float64;
  double scale = 1;
  double shift = 0;
};

/// Copies a block of values, nesting the loops in the order that is kindest to the cache.
void CopyStrided(const void* from, void* to, Loops loops, const Conversion& conversion);
}

#endif
