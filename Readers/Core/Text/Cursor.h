// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_Text_Cursor_h
#define FieldReaders_Core_Text_Cursor_h

#include "Core/IO/Input.h"

#include <optional>
#include <string>
#include <string_view>

namespace fieldreaders
{
/// A buffered position in a header. It enforces the limits on lines and headers.
/// A view that it returns lasts until the next call.
class Cursor
{
public:
  explicit Cursor(Input& input, std::uint64_t offset = 0);

  Input& GetInput() const { return *this->Bytes; }
  std::uint64_t Offset() const { return this->BufferOffset + this->Position; }

  /// Moves past values, after which a new header begins.
  void JumpTo(std::uint64_t offset);
  /// Moves past header text that has been peeked at.
  void Advance(std::size_t size);
  void SkipByteOrderMark();

  /// The next `size` bytes; fewer at the end.
  std::string_view Peek(std::size_t size);
  bool AtEnd() { return this->Peek(1).empty(); }

  /// The bytes before the first for which `stops` holds. A longer run than a line may be is cut
  /// off.
  template <class Predicate>
  std::string_view PeekUntil(Predicate stops)
  {
    std::size_t length = 0;
    do
    {
      const std::string_view rest = this->Buffered();
      while (length < rest.size() && !stops(rest[length]))
      {
        ++length;
      }
      if (length < rest.size())
      {
        break;
      }
    } while (this->FetchMoreOfLine(length));
    return this->Buffered().substr(0, length);
  }

  /// Moves past peeked text that must not be longer than a line may be.
  std::string_view Take(std::string_view peeked);

  /// The next line, with plain blanks and without its line end, or nothing at the end.
  std::optional<std::string_view> ReadLine();
  /// Where the latest line began.
  std::uint64_t LineOffset() const { return this->LineStart; }
  /// An error at the latest line.
  Error LineError(const std::string& cause) const
  {
    return this->Bytes->ErrorAtLine(this->LineStart, cause);
  }

private:
  std::string_view Buffered() const
  {
    return std::string_view(this->Buffer).substr(this->Position);
  }
  bool Fetch();
  bool FetchMoreOfLine(std::size_t length);

  Input* Bytes;
  std::string Buffer;
  std::string Line;
  std::uint64_t BufferOffset;
  std::size_t Position = 0;
  std::uint64_t HeaderStart;
  std::uint64_t LineStart;
};

Error LineTooLong(Input& input, std::uint64_t offset);
Error HeaderTooLong(Input& input, std::uint64_t offset);

/// The offset after `count` line ends from `offset`. Throws if there are fewer.
std::uint64_t SkipLines(Input& input, std::uint64_t offset, std::uint64_t count);
}

#endif
