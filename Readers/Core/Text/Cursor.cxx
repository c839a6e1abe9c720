// SPDX-License-Identifier: BSD-3-Clause
#include "Core/Text/Cursor.h"

#include "Core/Limits.h"
#include "Core/Text/Strings.h"
#include "Core/Text/TextDecoding.h"

#include <algorithm>

namespace fieldreaders
{
Cursor::Cursor(Input& input, std::uint64_t offset)
  : Bytes(&input)
  , BufferOffset(offset)
  , HeaderStart(offset)
  , LineStart(offset)
{
}

void Cursor::JumpTo(std::uint64_t offset)
{
  if (offset < this->BufferOffset || offset - this->BufferOffset > this->Buffer.size())
  {
    this->Buffer.clear();
    this->BufferOffset = offset;
  }
  this->Position = offset - this->BufferOffset;
  this->HeaderStart = offset;
  this->LineStart = offset;
}

void Cursor::Advance(std::size_t size)
{
  this->Position += size;
  if (this->Offset() - this->HeaderStart > limits::HeaderBytes)
  {
    throw HeaderTooLong(*this->Bytes, this->HeaderStart);
  }
}

void Cursor::SkipByteOrderMark()
{
  this->Advance(ByteOrderMarkLength(this->Peek(3)));
}

bool Cursor::Fetch()
{
  // Most headers fit the first portion; a long one is read in larger and larger ones.
  const std::size_t portion = std::clamp<std::size_t>(this->Buffer.size() * 2, 2048, 65536);
  this->Buffer.erase(0, this->Position);
  this->BufferOffset += this->Position;
  this->Position = 0;
  const std::size_t kept = this->Buffer.size();
  this->Buffer.resize(kept + portion);
  const std::size_t got =
    this->Bytes->Read(this->BufferOffset + kept, this->Buffer.data() + kept, portion);
  this->Buffer.resize(kept + got);
  return got > 0;
}

bool Cursor::FetchMoreOfLine(std::size_t length)
{
  return length <= limits::LineBytes && this->Fetch();
}

std::string_view Cursor::Peek(std::size_t size)
{
  while (this->Buffered().size() < size && this->Fetch())
  {
  }
  return this->Buffered().substr(0, size);
}

std::string_view Cursor::Take(std::string_view peeked)
{
  if (peeked.size() > limits::LineBytes)
  {
    throw LineTooLong(*this->Bytes, this->Offset());
  }
  this->Advance(peeked.size());
  return peeked;
}

std::optional<std::string_view> Cursor::ReadLine()
{
  this->LineStart = this->Offset();
  std::string_view line = this->Take(this->PeekUntil([](char c) { return c == '\n'; }));
  if (!this->Buffered().empty())
  {
    this->Advance(1);
  }
  else if (line.empty())
  {
    return std::nullopt;
  }
  if (!line.empty() && line.back() == '\r')
  {
    line.remove_suffix(1);
  }
  if (FindNoBreakSpace(line) < line.size())
  {
    line = this->Line = WithPlainBlanks(line);
  }
  return line;
}

Error LineTooLong(Input& input, std::uint64_t offset)
{
  return input.ErrorAtLine(offset,
    Message("a header line, comment or number is too long: the limit is ",
      limits::LineBytes / limits::MiB, " MiB"));
}

Error HeaderTooLong(Input& input, std::uint64_t offset)
{
  return input.ErrorAtLine(offset,
    Message("the text that holds no value is too long: the limit is ",
      limits::HeaderBytes / limits::MiB, " MiB"));
}

std::uint64_t SkipLines(Input& input, std::uint64_t offset, std::uint64_t count)
{
  std::string buffer;
  for (std::uint64_t skipped = 0; skipped < count;)
  {
    buffer.resize(std::clamp<std::size_t>(buffer.size() * 2, 1024, 1U << 18U));
    const std::string_view text(buffer.data(), input.Read(offset, buffer.data(), buffer.size()));
    if (text.empty())
    {
      throw input.ErrorAtLine(offset,
        Message(
          "the file is cut short: expected ", count - skipped, " more lines before the values"));
    }
    std::size_t used = 0;
    while (skipped < count && used < text.size())
    {
      const std::size_t lineEnd = text.find('\n', used);
      skipped += lineEnd == std::string_view::npos ? 0 : 1;
      used = std::min(lineEnd, text.size() - 1) + 1;
    }
    offset += used;
  }
  return offset;
}
}
