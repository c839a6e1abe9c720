// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_IO_Png_h
#define FieldReaders_Core_IO_Png_h

#include <cstdint>
#include <string>
#include <vector>

namespace fieldreaders
{
/// Rows from the top down, of red, green, blue and opacity.
struct Pixels
{
  std::int64_t width = 0;
  std::int64_t height = 0;
  std::vector<std::uint8_t> bytes;
};

/// The bytes of a PNG file.
std::string EncodePng(const Pixels& pixels);
}

#endif
