// SPDX-License-Identifier: BSD-3-Clause
#include "Core/Strings.h"

#include <algorithm>
#include <array>

namespace fieldreaders
{
namespace
{
/// The length of the UTF-8 sequence that starts `text`, or 0 if it is not valid.
std::size_t Decode(std::string_view text, char32_t& code)
{
  const auto lead = static_cast<unsigned char>(text[0]);
  code = lead;
  if (lead < 0x80)
  {
    return 1;
  }
  const std::size_t length = 2U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
  if (lead < 0xC2 || lead > 0xF4 || text.size() < length)
  {
    return 0;
  }
  code = lead & (0xFFU >> (length + 1));
  for (std::size_t i = 1; i < length; ++i)
  {
    const auto next = static_cast<unsigned char>(text[i]);
    if ((next & 0xC0U) != 0x80)
    {
      return 0;
    }
    code = code << 6U | (next & 0x3FU);
  }
  constexpr std::array<char32_t, 5> least{ 0, 0, 0x80, 0x800, 0x10000 };
  const bool surrogate = code >= 0xD800 && code < 0xE000;
  return code >= least[length] && code <= 0x10FFFF && !surrogate ? length : 0;
}

bool IsControl(char32_t code)
{
  // XML, and so a state file, cannot hold U+FFFE or U+FFFF.
  return code < 0x20 || (code >= 0x7F && code < 0xA0) || code == 0xFFFE || code == 0xFFFF;
}
}

std::string Lower(std::string_view text)
{
  std::string lower(text);
  for (char& c : lower)
  {
    c = Lower(c);
  }
  return lower;
}

std::string Squeezed(std::string_view text)
{
  std::string squeezed;
  for (const char c : text)
  {
    if (!IsBlank(c))
    {
      squeezed += Lower(c);
    }
  }
  return squeezed;
}

std::string_view Trim(std::string_view text)
{
  while (!text.empty() && IsBlank(text.front()))
  {
    text.remove_prefix(1);
  }
  while (!text.empty() && IsBlank(text.back()))
  {
    text.remove_suffix(1);
  }
  return text;
}

std::string_view Trim(std::string_view text, std::string_view characters)
{
  text.remove_prefix(std::min(text.find_first_not_of(characters), text.size()));
  return text.substr(0, text.find_last_not_of(characters) + 1);
}

std::vector<std::string_view> Split(std::string_view text, std::string_view separators)
{
  std::vector<std::string_view> words;
  std::size_t begin = text.find_first_not_of(separators);
  while (begin != std::string_view::npos)
  {
    const std::size_t end = text.find_first_of(separators, begin);
    words.push_back(text.substr(begin, end - begin));
    begin = text.find_first_not_of(separators, end);
  }
  return words;
}

bool StartsWith(std::string_view text, std::string_view start)
{
  return text.substr(0, start.size()) == start;
}

bool EndsWith(std::string_view text, std::string_view end)
{
  return text.size() >= end.size() && text.substr(text.size() - end.size()) == end;
}

bool Contains(std::string_view text, std::string_view part)
{
  return text.find(part) != std::string_view::npos;
}

bool AllDigits(std::string_view text)
{
  return !text.empty() && std::all_of(text.begin(), text.end(), IsDigit);
}

void AppendUtf8(std::string& text, char32_t code)
{
  if (code < 0x80)
  {
    text += static_cast<char>(code);
    return;
  }
  const unsigned trailing = 1U + (code >= 0x800 ? 1U : 0U) + (code >= 0x10000 ? 1U : 0U);
  text += static_cast<char>((0xFF80U >> trailing) | (code >> (6 * trailing)));
  for (unsigned i = trailing; i-- > 0;)
  {
    text += static_cast<char>(0x80U | ((code >> (6 * i)) & 0x3FU));
  }
}

std::string Printable(std::string_view text, InvalidBytes invalid)
{
  if (std::all_of(text.begin(), text.end(), [](char c) { return c >= ' ' && c <= '~'; }))
  {
    return std::string(text);
  }
  std::string printable;
  while (!text.empty())
  {
    char32_t code = 0;
    const std::size_t length = Decode(text, code);
    if (length == 0)
    {
      code = invalid == InvalidBytes::AsLatin1 ? static_cast<unsigned char>(text[0]) : U'_';
    }
    AppendUtf8(printable, IsControl(code) ? U' ' : code);
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return printable;
}
}
