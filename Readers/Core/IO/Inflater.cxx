// SPDX-License-Identifier: BSD-3-Clause
#include "Core/IO/Inflater.h"

#include <cstdint>

#ifdef FIELDREADERS_WITH_ISAL
#include <isa-l/igzip_lib.h>
#else
#include <zlib.h>
#endif

namespace fieldreaders
{
namespace
{
/// Both libraries name these members alike.
template <class Stream, class Step>
int Feed(Stream& stream, std::string_view& packed, char*& out, const char* end, Step step)
{
  stream.next_in = reinterpret_cast<std::uint8_t*>(const_cast<char*>(packed.data()));
  stream.avail_in = static_cast<std::uint32_t>(packed.size());
  stream.next_out = reinterpret_cast<std::uint8_t*>(out);
  stream.avail_out = static_cast<std::uint32_t>(end - out);
  const int status = step(&stream);
  packed.remove_prefix(packed.size() - stream.avail_in);
  out += (end - out) - stream.avail_out;
  return status;
}
}

#ifdef FIELDREADERS_WITH_ISAL

struct Inflater::State : inflate_state
{
};

Inflater::Inflater()
  : Library(new State) // Zeroing its 85 kB would cost more than inflating a header.
{
  isal_inflate_init(this->Library.get());
  this->Library->crc_flag = ISAL_GZIP_NO_HDR_VER;
}

Inflater::Inflater(const Inflater& other)
  : Library(std::make_unique<State>(*other.Library))
{
}

Inflater::~Inflater() = default;

Inflater::Status Inflater::Inflate(std::string_view& packed, char*& out, const char* end)
{
  const int status = Feed(*this->Library, packed, out, end, isal_inflate);
  if (status != ISAL_DECOMP_OK)
  {
    return status == ISAL_INCORRECT_CHECKSUM ? Status::WrongChecksum : Status::Corrupt;
  }
  return this->Library->block_state == ISAL_BLOCK_FINISH ? Status::Ended : Status::GoesOn;
}

#else

struct Inflater::State : z_stream
{
};

Inflater::Inflater()
  : Library(std::make_unique<State>())
{
  constexpr int gzipOnly = 16;
  if (inflateInit2(this->Library.get(), MAX_WBITS + gzipOnly) != Z_OK)
  {
    throw std::bad_alloc();
  }
  // zlib checks the trailer only after it has seen a header.
  std::string_view header("\x1F\x8B\x08\0\0\0\0\0\0\0", 10);
  char nothing = 0;
  char* out = &nothing;
  this->Inflate(header, out, out);
}

Inflater::Inflater(const Inflater& other)
  : Library(std::make_unique<State>())
{
  if (inflateCopy(this->Library.get(), other.Library.get()) != Z_OK)
  {
    throw std::bad_alloc();
  }
}

Inflater::~Inflater()
{
  inflateEnd(this->Library.get());
}

Inflater::Status Inflater::Inflate(std::string_view& packed, char*& out, const char* end)
{
  const int status = Feed(
    *this->Library, packed, out, end, [](z_stream* stream) { return inflate(stream, Z_NO_FLUSH); });
  if (status == Z_OK || status == Z_BUF_ERROR || status == Z_STREAM_END)
  {
    return status == Z_STREAM_END ? Status::Ended : Status::GoesOn;
  }
  const std::string_view cause = this->Library->msg != nullptr ? this->Library->msg : "";
  return cause.find(" check") != std::string_view::npos ? Status::WrongChecksum : Status::Corrupt;
}

#endif
}
