// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Values_TextChunks_h
#define FieldReaders_Values_TextChunks_h

#include "Core/IO/Input.h"
#include "Model/Storage.h"

#include <exception>
#include <string>
#include <string_view>

namespace fieldreaders
{
/// A stretch of text that splits no word and no comment.
struct Chunk
{
  /// So many bytes after `text` may be read, and the first of them continues no number.
  static constexpr std::size_t Padding = 32;

  std::string_view text;
  std::uint64_t offset = 0;
  /// The file ends with it.
  bool isLast = false;
  /// Why it could not be read. That matters only if the values reach this far.
  std::exception_ptr error;
  std::string buffer;
  /// Its place and length are known, but Load has yet to read it.
  bool isPending = false;
  /// Counts the chunks of a pass from 0.
  std::uint64_t number = 0;
};

/// Cuts the text from an offset on into chunks.
class ChunkCutter
{
public:
  /// `values` is about how many are wanted, so that a short array costs a short read.
  ChunkCutter(Input& input, std::uint64_t offset, const Text& rules, std::uint64_t values);

  /// False once the text is used up.
  bool Next(Chunk& chunk);
  /// Completes a chunk. Unlike Next, it is for several threads at once.
  void Load(Chunk& chunk) const;

private:
  bool Reserve(Chunk& chunk);
  void Fill(Chunk& chunk);
  std::size_t CutIn(std::string_view text) const;

  Input& Bytes;
  const Text& Rules;
  std::uint64_t Offset;
  std::size_t FullPortion;
  std::size_t Portion;
  std::string Carried;
  bool Ended = false;
};
}

#endif
