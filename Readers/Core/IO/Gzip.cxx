// SPDX-License-Identifier: BSD-3-Clause
#include "Core/IO/Gzip.h"

#include "Core/IO/Inflater.h"
#include "Core/IO/StreamInput.h"
#include "Core/Tuning.h"

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

namespace fieldreaders
{
/// Lets a later pass over a file start near the bytes that it wants.
struct GzipIndex
{
  struct Bookmark
  {
    std::uint64_t packedOffset;
    Inflater state;
  };

  /// By their place in the inflated bytes. They are evenly spread, but for the latest arrival.
  std::map<std::uint64_t, Bookmark> bookmarks;
  std::optional<std::uint64_t> arrival;
  std::uint64_t spacing = GetTuning().historyBytes;
  std::uint64_t next = spacing;
  /// Known once the last checksum has been found right.
  std::optional<std::uint64_t> size;

  /// Drops every other bookmark when there are many, which bounds their memory.
  void Thin()
  {
    constexpr std::size_t most = 128;
    if (bookmarks.size() < most)
    {
      return;
    }
    spacing *= 2;
    for (auto at = bookmarks.begin(); at != bookmarks.end();)
    {
      at = bookmarks.erase(at);
      at = at == bookmarks.end() ? at : std::next(at);
    }
  }
};

namespace
{
/// Nothing if `bytes` end within the header.
std::optional<std::size_t> HeaderLength(std::string_view bytes)
{
  constexpr std::size_t fixedPart = 10;
  enum Flag : unsigned
  {
    HasChecksum = 2,
    HasExtra = 4,
    HasName = 8,
    HasComment = 16
  };
  const auto byte = [&](std::size_t at) -> unsigned
  { return at < bytes.size() ? static_cast<unsigned char>(bytes[at]) : 0; };
  const unsigned flags = byte(3);
  std::size_t length =
    fixedPart + ((flags & HasExtra) != 0 ? 2 + byte(fixedPart) + 256 * byte(fixedPart + 1) : 0);
  for (const unsigned text : { HasName, HasComment })
  {
    length = (flags & text) != 0 ? std::min(bytes.find('\0', length), bytes.size()) + 1 : length;
  }
  length += (flags & HasChecksum) != 0 ? 2 : 0;
  constexpr unsigned deflate = 8;
  return length <= bytes.size() && byte(2) == deflate ? std::optional(length) : std::nullopt;
}

class GzipInput final : public StreamInput
{
public:
  explicit GzipInput(std::unique_ptr<Input> file)
    : StreamInput(std::move(file))
  {
    std::shared_ptr<GzipIndex>& shared = this->GetSource()->gzipIndex;
    shared = shared ? shared : std::make_shared<GzipIndex>();
    this->Index = shared.get();
  }

  std::uint64_t MaxSize() const override
  {
    return SaturatingProduct(this->Encoded().MaxSize(), limits::GzipExpansion);
  }

  std::uint64_t Size() override
  {
    return this->Index->size ? *this->Index->size : StreamInput::Size();
  }

  void Verify() override
  {
    // A document was read to its end when it was described.
    if (this->GetSource()->role != Role::Document)
    {
      this->Size();
    }
    this->Encoded().Verify();
  }

private:
  std::uint64_t Consumed() const { return this->Fetched - this->Waiting.size(); }

  std::uint64_t StartBefore(std::uint64_t offset) const override
  {
    const auto after = this->Index->bookmarks.upper_bound(offset);
    return after == this->Index->bookmarks.begin() ? 0 : std::prev(after)->first;
  }

  void Restart(std::uint64_t start) override
  {
    this->Waiting = {};
    this->Fetched = 0;
    this->Member.reset();
    if (start > 0)
    {
      const GzipIndex::Bookmark& bookmark = this->Index->bookmarks.at(start);
      this->Fetched = bookmark.packedOffset;
      this->Member.emplace(bookmark.state);
    }
  }

  bool AddBookmark()
  {
    return this->Member &&
      this->Index->bookmarks
        .emplace(this->DecodedBytes(), GzipIndex::Bookmark{ this->Consumed(), *this->Member })
        .second;
  }

  void OnArrival() override
  {
    if (this->AddBookmark())
    {
      this->Index->bookmarks.erase(
        std::exchange(this->Index->arrival, this->DecodedBytes()).value_or(0));
    }
  }

  /// Fetches in growing portions, since a header needs little.
  bool Fetch()
  {
    this->Packed.resize(std::clamp<std::size_t>(2 * this->Packed.size(), 512, limits::MiB / 8));
    this->Waiting = { this->Packed.data(),
      this->Encoded().Read(this->Fetched, this->Packed.data(), this->Packed.size()) };
    this->Fetched += this->Waiting.size();
    return !this->Waiting.empty();
  }

  /// Like gzip itself, ignores whatever follows the last member.
  bool StartMember()
  {
    const std::uint64_t start = this->Consumed();
    for (std::size_t size = 512; size <= limits::LineBytes; size *= 2)
    {
      const std::string bytes = this->Encoded().ReadString(start, size);
      if (bytes.substr(0, 2) != "\x1F\x8B")
      {
        this->Index->size = this->DecodedBytes();
        return false;
      }
      if (const std::optional<std::size_t> length = HeaderLength(bytes))
      {
        this->Waiting.remove_prefix(std::min(*length, this->Waiting.size()));
        this->Fetched = start + *length + this->Waiting.size();
        this->Member.emplace();
        return true;
      }
    }
    throw this->ErrorAtByte(start, "the gzip header is cut short or corrupt");
  }

  std::size_t Decode(char* buffer, std::size_t size) override
  {
    if (this->DecodedBytes() >= this->Index->next && this->AddBookmark())
    {
      this->Index->Thin();
      this->Index->next = this->DecodedBytes() + this->Index->spacing;
    }
    using Status = Inflater::Status;
    char* out = buffer;
    while (out == buffer && (this->Member || this->StartMember()))
    {
      const bool hasInput = !this->Waiting.empty() || this->Fetch();
      const Status status = this->Member->Inflate(this->Waiting, out, buffer + size);
      if (status == Status::Corrupt || status == Status::WrongChecksum)
      {
        throw this->ErrorAtByte(this->Consumed(),
          Message("the gzip stream is corrupt",
            status == Status::Corrupt ? "" : ": its checksum is wrong"));
      }
      if (status == Status::Ended)
      {
        this->Member.reset();
      }
      else if (!hasInput && out == buffer)
      {
        throw this->ErrorAtByte(this->Consumed(), "the gzip stream is cut short")
          .As(ErrorKind::CutShort);
      }
    }
    return out - buffer;
  }

  GzipIndex* Index;
  std::optional<Inflater> Member;
  std::vector<char> Packed;
  /// The part of Packed that has not been inflated.
  std::string_view Waiting;
  std::uint64_t Fetched = 0;
};
}

std::unique_ptr<Input> OpenGzip(std::unique_ptr<Input> file)
{
  return std::make_unique<GzipInput>(std::move(file));
}
}
