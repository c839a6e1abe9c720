// SPDX-License-Identifier: BSD-3-Clause
#include "Core/Gzip.h"

#include "Core/Limits.h"
#include "Core/Sizes.h"
#include "Core/StreamInput.h"

#include <isa-l/igzip_lib.h>

#include <algorithm>
#include <utility>

namespace fieldreaders
{
namespace
{
class GzipInput final : public StreamInput
{
public:
  explicit GzipInput(std::unique_ptr<Input> file)
    : StreamInput(std::move(file))
  {
    isal_inflate_init(&this->State);
  }

  std::uint64_t MaxSize() const override
  {
    return SaturatingProduct(this->Encoded().MaxSize(), limits::GzipExpansion);
  }

  std::uint64_t EstimatedSize() const override
  {
    const double ratio = static_cast<double>(this->DecodedBytes()) /
      static_cast<double>(std::max<std::uint64_t>(this->Consumed(), 1));
    return static_cast<std::uint64_t>(ratio * static_cast<double>(this->Encoded().MaxSize()));
  }

  void Verify() override
  {
    // A document has been read to its end by its format; a data file has not.
    const std::uint64_t member = this->Members;
    while (this->GetSource()->role != Role::Document && this->InMember && member == this->Members &&
      this->Advance(Unbounded))
    {
    }
    this->Encoded().Verify();
  }

private:
  std::uint64_t Consumed() const { return this->Fetched - this->State.avail_in; }

  Error Damaged(const std::string& cause) const
  {
    return this->ErrorAtByte(this->Consumed(), cause);
  }

  void Restart() override
  {
    this->Fetched = 0;
    this->InMember = false;
    this->State.avail_in = 0;
  }

  /// Fetches in growing portions, since a header needs little.
  bool Fetch()
  {
    this->Packed.resize(std::clamp<std::uint64_t>(this->Fetched, 512, limits::MiB / 8));
    const std::size_t got =
      this->Encoded().Read(this->Fetched, this->Packed.data(), this->Packed.size());
    this->Fetched += got;
    this->State.next_in = reinterpret_cast<std::uint8_t*>(this->Packed.data());
    this->State.avail_in = static_cast<std::uint32_t>(got);
    return got > 0;
  }

  /// Like gzip itself, ignores whatever follows the last member.
  bool StartMember()
  {
    const std::uint64_t start = this->Consumed();
    if (this->Encoded().ReadString(start, 2) != "\x1F\x8B")
    {
      return false;
    }
    isal_inflate_reset(&this->State);
    // Skipped apart from the data, so that an endless file name meets a limit.
    this->Fetched = this->SkipHeader(start);
    this->State.avail_in = 0;
    this->State.crc_flag = ISAL_GZIP_NO_HDR_VER;
    this->InMember = true;
    ++this->Members;
    return true;
  }

  std::uint64_t SkipHeader(std::uint64_t start)
  {
    for (std::size_t size = 512; size <= limits::LineBytes; size *= 2)
    {
      std::string bytes = this->Encoded().ReadString(start, size);
      isal_gzip_header header = {};
      this->State.next_in = reinterpret_cast<std::uint8_t*>(bytes.data());
      this->State.avail_in = static_cast<std::uint32_t>(bytes.size());
      const int status = isal_read_gzip_header(&this->State, &header);
      const std::size_t used = bytes.size() - this->State.avail_in;
      isal_inflate_reset(&this->State);
      this->State.next_in = nullptr;
      if (status == ISAL_DECOMP_OK)
      {
        return start + used;
      }
      if (status != ISAL_END_INPUT || bytes.size() < size)
      {
        break;
      }
    }
    throw this->ErrorAtByte(start, "the gzip header is cut short or corrupt");
  }

  std::size_t Decode(char* buffer, std::size_t size) override
  {
    this->State.next_out = reinterpret_cast<std::uint8_t*>(buffer);
    this->State.avail_out = static_cast<std::uint32_t>(size);
    while (this->State.avail_out == size && (this->InMember || this->StartMember()))
    {
      const bool hasInput = this->State.avail_in > 0 || this->Fetch();
      const int status = isal_inflate(&this->State);
      if (status != ISAL_DECOMP_OK)
      {
        throw this->Damaged(status == ISAL_INCORRECT_CHECKSUM
            ? "the gzip stream is corrupt: its checksum is wrong"
            : "the gzip stream is corrupt");
      }
      this->InMember = this->State.block_state != ISAL_BLOCK_FINISH;
      if (this->InMember && !hasInput && this->State.avail_out == size)
      {
        throw this->Damaged("the gzip stream is cut short");
      }
    }
    return size - this->State.avail_out;
  }

  inflate_state State;
  std::vector<char> Packed;
  std::uint64_t Fetched = 0;
  std::uint64_t Members = 0;
  bool InMember = false;
};
}

std::unique_ptr<Input> OpenGzip(std::unique_ptr<Input> file)
{
  return std::make_unique<GzipInput>(std::move(file));
}
}
