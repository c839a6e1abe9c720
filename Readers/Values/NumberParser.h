// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Values_NumberParser_h
#define FieldReaders_Values_NumberParser_h

#include "Core/System/Memory.h"
#include "Model/Storage.h"

#include <optional>
#include <string_view>
#include <vector>

namespace fieldreaders
{
/// Turns the words of one chunk after another into values. Each chunk must be padded as Chunk says.
class NumberParser
{
public:
  /// A word that is no value.
  struct Stray
  {
    /// The values before it.
    std::uint64_t index = 0;
    std::string_view text;
  };

  NumberParser(const Text& rules, ScalarType type);

  /// Takes up to `most` values. Unless the rules allow other words, it stops at the first stray.
  void Parse(std::string_view text, std::uint64_t most);
  /// Like Parse, but faster, for a caller that needs no values. It may take a malformed number for
  /// one.
  void Count(std::string_view text, std::uint64_t most);

  std::uint64_t Size() const { return this->Found; }
  const char* Data() const { return static_cast<const char*>(this->Buffer.get()); }
  /// Where in the text the last value ends.
  std::size_t End() const { return this->LastEnd; }
  const std::vector<Stray>& Strays() const { return this->Others; }

private:
  template <class T>
  void ParseAs(std::string_view text, std::uint64_t most);
  bool IsSeparator(char c) const { return this->Separators[static_cast<unsigned char>(c)]; }
  bool EndsNumber(std::string_view rest) const;

  const Text& Rules;
  ScalarType Type;
  std::array<bool, 256> Separators{};
  Bulk Buffer{ nullptr, nullptr };
  std::uint64_t Capacity = 0;
  std::uint64_t Found = 0;
  std::size_t LastEnd = 0;
  std::vector<Stray> Others;
};

/// The words of a text made only of blanks and what plain numbers are made of; else nothing.
std::optional<std::uint64_t> CountPlainNumbers(std::string_view text);
}

#endif
