// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_Strings_h
#define FieldReaders_Core_Strings_h

#include <string>
#include <string_view>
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

enum class InvalidBytes
{
  AsLatin1,
  AsUnderscore
};

/// Valid UTF-8 in which a blank stands for each control character.
std::string Printable(std::string_view text, InvalidBytes invalid = InvalidBytes::AsLatin1);
void AppendUtf8(std::string& text, char32_t code);
}

#endif
