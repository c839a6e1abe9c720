// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_IO_Deflate_h
#define FieldReaders_Core_IO_Deflate_h

#include <cstdint>
#include <string>
#include <string_view>

// Compresses with ISA-L or else zlib.
namespace fieldreaders
{
/// Blocks that refer to nothing before them and end on a whole byte, so that parts can be joined.
std::string DeflatePart(std::string_view bytes);

/// A whole stream of zlib's format. Gives its size, or 0 if there is no room for it.
std::size_t PackAsZlib(std::string_view bytes, std::uint8_t* packed, std::size_t room);

/// Carries gzip's checksum on over `bytes`. It starts at 0.
std::uint32_t Crc32(std::uint32_t before, std::string_view bytes);
}

#endif
