// SPDX-License-Identifier: BSD-3-Clause
#include "Core/IO/Deflate.h"

#include <memory>
#include <new>
#include <vector>

#ifdef FIELDREADERS_WITH_ISAL
#include <isa-l/crc.h>
#include <isa-l/igzip_lib.h>
#else
#include <zlib.h>
#endif

namespace fieldreaders
{
namespace
{
std::uint8_t* Unsigned(const char* bytes)
{
  return reinterpret_cast<std::uint8_t*>(const_cast<char*>(bytes));
}

/// Both libraries name these members alike.
template <class Stream, class Step>
std::string Pack(Stream& stream, std::string_view bytes, Step step)
{
  std::string packed(bytes.size() + bytes.size() / 4 + 1024, '\0');
  stream.next_in = Unsigned(bytes.data());
  stream.avail_in = static_cast<std::uint32_t>(bytes.size());
  stream.next_out = Unsigned(packed.data());
  stream.avail_out = static_cast<std::uint32_t>(packed.size());
  if (step(&stream) != 0 || stream.avail_in != 0 || stream.avail_out == 0)
  {
    throw std::bad_alloc();
  }
  packed.resize(packed.size() - stream.avail_out);
  return packed;
}
}

#ifdef FIELDREADERS_WITH_ISAL
namespace
{
struct IsalDeflater
{
  IsalDeflater()
  {
    isal_deflate_init(stream.get());
    stream->level = 1;
    stream->level_buf = tables.data();
    stream->level_buf_size = static_cast<std::uint32_t>(tables.size());
  }

  std::vector<std::uint8_t> tables = std::vector<std::uint8_t>(ISAL_DEF_LVL1_DEFAULT);
  std::unique_ptr<isal_zstream> stream = std::make_unique<isal_zstream>();
};
}

std::string DeflatePart(std::string_view bytes)
{
  const IsalDeflater deflater;
  deflater.stream->flush = FULL_FLUSH;
  return Pack(*deflater.stream, bytes, isal_deflate);
}

std::size_t PackAsZlib(std::string_view bytes, std::uint8_t* packed, std::size_t room)
{
  const IsalDeflater deflater;
  isal_zstream& stream = *deflater.stream;
  stream.gzip_flag = IGZIP_ZLIB;
  stream.end_of_stream = 1;
  stream.next_in = Unsigned(bytes.data());
  stream.avail_in = static_cast<std::uint32_t>(bytes.size());
  stream.next_out = packed;
  stream.avail_out = static_cast<std::uint32_t>(room);
  return isal_deflate_stateless(&stream) == COMP_OK ? stream.total_out : 0;
}

std::uint32_t Crc32(std::uint32_t before, std::string_view bytes)
{
  return crc32_gzip_refl(before, Unsigned(bytes.data()), bytes.size());
}
#else
std::string DeflatePart(std::string_view bytes)
{
  z_stream stream{};
  if (deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, -MAX_WBITS, 8, Z_DEFAULT_STRATEGY) != Z_OK)
  {
    throw std::bad_alloc();
  }
  const std::unique_ptr<z_stream, int (*)(z_stream*)> closing(&stream, deflateEnd);
  return Pack(stream, bytes, [](z_stream* open) { return deflate(open, Z_SYNC_FLUSH); });
}

std::size_t PackAsZlib(std::string_view bytes, std::uint8_t* packed, std::size_t room)
{
  auto size = static_cast<uLongf>(room);
  const int status = compress2(
    packed, &size, Unsigned(bytes.data()), static_cast<uLong>(bytes.size()), Z_BEST_SPEED);
  return status == Z_OK ? size : 0;
}

std::uint32_t Crc32(std::uint32_t before, std::string_view bytes)
{
  return static_cast<std::uint32_t>(
    crc32(before, Unsigned(bytes.data()), static_cast<uInt>(bytes.size())));
}
#endif
}
