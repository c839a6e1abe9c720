// SPDX-License-Identifier: BSD-3-Clause
#include "Core/Text/Strings.h"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utf8.h>

namespace fieldreaders
{
namespace
{
std::string TakeBraced(std::string_view& rest)
{
  std::size_t end = 1;
  for (int depth = 1; end < rest.size(); ++end)
  {
    depth += static_cast<int>(rest[end] == '{') - static_cast<int>(rest[end] == '}');
    if (depth == 0)
    {
      break;
    }
  }
  std::string word(rest.substr(1, end - 1));
  rest.remove_prefix(std::min(end + 1, rest.size()));
  return word;
}

std::string TakeEscaped(std::string_view& rest)
{
  const bool isQuoted = rest.front() == '"';
  std::string word;
  std::size_t at = isQuoted ? 1 : 0;
  for (; at < rest.size() && (isQuoted ? rest[at] != '"' : !IsBlank(rest[at])); ++at)
  {
    if (rest[at] == '\\' && at + 1 < rest.size())
    {
      ++at;
    }
    word += rest[at];
  }
  rest.remove_prefix(std::min(at + 1, rest.size()));
  return word;
}

bool IsAscii(char c)
{
  return static_cast<unsigned char>(c) < 0x80;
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

bool IsAllAscii(std::string_view text)
{
  // Unlike a search, this can use vector instructions.
  return IsAscii(std::accumulate(text.begin(), text.end(), char{}, std::bit_or<>()));
}

bool IsOneOf(std::string_view word, std::initializer_list<std::string_view> words)
{
  return std::find(words.begin(), words.end(), word) != words.end();
}

std::size_t NoBreakSpaceLength(std::string_view text)
{
  for (const std::string_view space : { "\xC2\xA0", "\xE2\x80\xAF", "\xE2\x80\x87", "\xA0" })
  {
    if (StartsWith(text, space))
    {
      return space.size();
    }
  }
  return 0;
}

std::size_t FindNoBreakSpace(std::string_view text)
{
  for (std::size_t at = 0; at < text.size(); ++at)
  {
    // After any other such byte, A0 is part of a letter.
    const bool mayStart =
      !IsAscii(text[at]) && (text[at] != '\xA0' || at == 0 || IsAscii(text[at - 1]));
    if (mayStart && NoBreakSpaceLength(text.substr(at)) > 0)
    {
      return at;
    }
  }
  return text.size();
}

std::string WithPlainBlanks(std::string_view text)
{
  std::string plain;
  for (std::size_t at = FindNoBreakSpace(text); at < text.size(); at = FindNoBreakSpace(text))
  {
    plain.append(text.substr(0, at)) += ' ';
    text.remove_prefix(at + NoBreakSpaceLength(text.substr(at)));
  }
  return plain.append(text);
}

std::vector<std::string> SplitTclList(std::string_view list)
{
  std::vector<std::string> words;
  for (list = Trim(list); !list.empty(); list = Trim(list))
  {
    words.push_back(list.front() == '{' ? TakeBraced(list) : TakeEscaped(list));
  }
  return words;
}

std::string Printable(std::string_view text, InvalidBytes invalid)
{
  if (std::all_of(text.begin(), text.end(), [](char c) { return c >= ' ' && c <= '~'; }))
  {
    return std::string(text);
  }
  std::u32string codes;
  if (invalid == InvalidBytes::AsLatin1 && !utf8::is_valid(text.begin(), text.end()))
  {
    const auto* bytes = reinterpret_cast<const unsigned char*>(text.data());
    codes.assign(bytes, bytes + text.size());
  }
  else
  {
    codes = utf8::utf8to32(utf8::replace_invalid(std::string(text), U'_'));
  }
  std::replace_if(codes.begin(), codes.end(), IsControl, U' ');
  return utf8::utf32to8(codes);
}
}
