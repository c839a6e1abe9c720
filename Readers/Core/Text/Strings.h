// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_Text_Strings_h
#define FieldReaders_Core_Text_Strings_h

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// Text helpers that know ASCII and UTF-8 only, and so ignore the locale.
namespace fieldreaders
{
constexpr std::string_view Blanks = " \t\r\n\v\f";
constexpr std::string_view BlanksAndCommas = " \t\r\n\v\f,";
/// What DOS programs put after a text.
constexpr char EndOfFileMark = '\x1A';

constexpr bool IsBlank(char c)
{
  return c == ' ' || (c >= '\t' && c <= '\r');
}

constexpr bool IsDigit(char c)
{
  return c >= '0' && c <= '9';
}

constexpr char Lower(char c)
{
  return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

constexpr bool IsLetter(char c)
{
  return Lower(c) >= 'a' && Lower(c) <= 'z';
}

constexpr bool IsNameCharacter(char c)
{
  return IsLetter(c) || IsDigit(c) || c == '_';
}

std::string Lower(std::string_view text);
/// Lower case without blanks: the form in which keywords are compared.
std::string Squeezed(std::string_view text);
std::string_view Trim(std::string_view text);
std::string_view Trim(std::string_view text, std::string_view characters);
std::vector<std::string_view> Split(std::string_view text, std::string_view separators = Blanks);

bool StartsWith(std::string_view text, std::string_view start);
bool EndsWith(std::string_view text, std::string_view end);
bool Contains(std::string_view text, std::string_view part);
bool AllDigits(std::string_view text);
bool IsAllAscii(std::string_view text);
bool IsOneOf(std::string_view word, std::initializer_list<std::string_view> words);

/// What a word stands for in a table. A static map would not do: it is destroyed at exit, while
/// another thread may still be reading.
template <class Meaning>
std::optional<Meaning> Lookup(
  std::string_view word, std::initializer_list<std::pair<std::string_view, Meaning>> table)
{
  for (const auto& [known, meaning] : table)
  {
    if (known == word)
    {
      return meaning;
    }
  }
  return std::nullopt;
}

enum class InvalidBytes
{
  /// A text that is not UTF-8 is taken for Latin-1, as Windows programs write it.
  AsLatin1,
  AsUnderscore
};

/// Valid UTF-8 in which a blank stands for each control character.
std::string Printable(std::string_view text, InvalidBytes invalid = InvalidBytes::AsLatin1);
/// The length of the no-break space that starts `text`, in UTF-8 or Latin-1, or 0.
std::size_t NoBreakSpaceLength(std::string_view text);
/// Where the first no-break space starts, or else the length of `text`.
std::size_t FindNoBreakSpace(std::string_view text);
/// A text pasted from a web page has no-break spaces for blanks.
std::string WithPlainBlanks(std::string_view text);

/// The words of a Tcl list: braces and quotes group, and a backslash escapes.
std::vector<std::string> SplitTclList(std::string_view list);
}

#endif
