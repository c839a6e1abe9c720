// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Values_ColorWheel_h
#define FieldReaders_Values_ColorWheel_h

#include <cstdint>

namespace fieldreaders
{
/// Writes three bytes for each of `count` 3-vectors: hue from the direction in the xy plane, white
/// for +z, black for -z, and gray for a vector that has no direction.
/// Returns whether there was such a vector.
bool ColorByDirection(const float* vectors, std::int64_t count, std::uint8_t* colors);
bool ColorByDirection(const double* vectors, std::int64_t count, std::uint8_t* colors);
}

#endif
