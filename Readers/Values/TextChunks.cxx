// SPDX-License-Identifier: BSD-3-Clause
#include "Values/TextChunks.h"

#include "Core/Limits.h"
#include "Core/Text/Cursor.h"
#include "Core/Text/Strings.h"
#include "Core/Tuning.h"

#include <algorithm>

namespace fieldreaders
{
namespace
{
constexpr std::uint64_t SmallestPortion = 1U << 10U;

constexpr std::uint64_t UsualValueBytes = 16;
}

ChunkCutter::ChunkCutter(
  Input& input, std::uint64_t offset, const Text& rules, std::uint64_t values)
  : Bytes(input)
  , Rules(rules)
  , Offset(offset)
  // Decoding a stream pauses at each cut, until the next thread has woken up.
  , FullPortion(GetTuning().chunkBytes * (input.IsRandomAccess() ? 1 : 2))
  , Portion(std::min<std::uint64_t>(this->FullPortion,
      std::max(
        std::min(SaturatingProduct(values, UsualValueBytes), input.MaxSize()), SmallestPortion)))
{
}

std::size_t ChunkCutter::CutIn(std::string_view text) const
{
  if (const std::size_t lineEnd = text.rfind('\n'); lineEnd != std::string_view::npos)
  {
    return lineEnd + 1;
  }
  if (this->Rules.keepsLinesWhole)
  {
    return 0;
  }
  for (std::size_t at = text.find('#'); this->Rules.hasComments && at != std::string_view::npos;
       at = text.find('#', at + 1))
  {
    const bool isInNumber = at > 0 && text[at - 1] == '.'; // As in 1.#INF
    if (!isInNumber)
    {
      return at;
    }
  }
  return text.find_last_of(this->Rules.commasSeparate ? BlanksAndCommas : Blanks) + 1;
}

/// Looks only at the end of a full portion, for a line end.
bool ChunkCutter::Reserve(Chunk& chunk)
{
  constexpr std::size_t looked = 256;
  if (!this->Bytes.IsRandomAccess() || this->Portion < std::max(this->FullPortion, looked))
  {
    return false;
  }
  const std::string end = this->Bytes.ReadString(this->Offset + this->Portion - looked, looked);
  const std::size_t lineEnd = end.rfind('\n');
  if (lineEnd == std::string::npos)
  {
    return false;
  }
  chunk.buffer.resize(std::max(chunk.buffer.size(), this->Portion + Chunk::Padding));
  chunk.text = { chunk.buffer.data(), this->Portion - looked + lineEnd + 1 };
  chunk.buffer[chunk.text.size()] = '\0';
  this->Offset += chunk.text.size();
  this->Carried.clear();
  return true;
}

void ChunkCutter::Load(Chunk& chunk) const
{
  try
  {
    if (chunk.isPending)
    {
      this->Bytes.ReadExactly(chunk.offset, chunk.buffer.data(), chunk.text.size());
    }
  }
  catch (const Error&)
  {
    chunk.error = std::current_exception();
  }
}

void ChunkCutter::Fill(Chunk& chunk)
{
  std::string& buffer = chunk.buffer;
  std::size_t size = this->Carried.size();
  buffer.replace(0, size, this->Carried);
  std::size_t cut = 0;
  while (cut == 0 && !this->Ended)
  {
    if (size > limits::LineBytes)
    {
      throw LineTooLong(this->Bytes, this->Offset);
    }
    const std::size_t portion = std::min<std::size_t>(this->Portion, limits::LineBytes + 1 - size);
    buffer.resize(std::max(buffer.size(), size + portion + Chunk::Padding));
    const std::size_t got = this->Bytes.Read(this->Offset + size, buffer.data() + size, portion);
    size += got;
    this->Ended = got == 0;
    cut = this->Ended ? size : this->CutIn({ buffer.data(), size });
    this->Portion = std::min(2 * this->Portion, this->FullPortion);
  }
  this->Carried.assign(buffer, cut, size - cut);
  buffer[cut] = '\0';
  chunk.text = { buffer.data(), cut };
  this->Offset += cut;
}

bool ChunkCutter::Next(Chunk& chunk)
{
  if (this->Ended)
  {
    return false;
  }
  chunk.text = {};
  chunk.offset = this->Offset;
  chunk.isPending = false;
  try
  {
    chunk.isPending = this->Reserve(chunk);
    if (!chunk.isPending)
    {
      this->Fill(chunk);
    }
  }
  catch (const Error&)
  {
    chunk.error = std::current_exception();
    this->Ended = true;
  }
  chunk.isLast = this->Ended;
  return true;
}
}
