// SPDX-License-Identifier: BSD-3-Clause
#include "Values/NumberParser.h"

#include "Core/System/System.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"
#include "Values/Avx2Numbers.h"
#include "Values/PlainDecimal.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>

namespace fieldreaders
{
namespace
{
template <class Integer>
const char* ParseWhole(const char* at, const char* end, Integer& value)
{
  const auto [after, failure] = std::from_chars(at, end, value);
  if (failure == std::errc() && *after != '.' && !IsLetter(*after))
  {
    return after;
  }
  using Limits = std::numeric_limits<Integer>;
  double real = 0;
  const char* afterReal = ParseNumberPrefix(at, end, real);
  if (afterReal == nullptr || real != std::floor(real) ||
    real < static_cast<double>(Limits::min()) || real >= std::ldexp(1.0, Limits::digits))
  {
    return nullptr;
  }
  value = static_cast<Integer>(real);
  return afterReal;
}

}

// Written without branches, so that any compiler can vectorize it.
std::optional<std::uint64_t> CountPlainNumbers(std::string_view text)
{
  using Byte = unsigned char;
  const auto* bytes = reinterpret_cast<const Byte*>(text.data());
  const auto isBlank = [](Byte c)
  {
    return static_cast<Byte>(
      static_cast<Byte>(c == ' ') | static_cast<Byte>(static_cast<Byte>(c - '\t') < 5));
  };
  const auto isSign = [](Byte c)
  { return static_cast<Byte>(static_cast<Byte>(c == '+') | static_cast<Byte>(c == '-')); };
  const auto isE = [](Byte c) { return static_cast<Byte>((c | 0x20U) == 'e'); };
  const auto isDecimal = [](Byte c)
  {
    return static_cast<Byte>(
      static_cast<Byte>(static_cast<Byte>(c - '0') < 10) | static_cast<Byte>(c == '.'));
  };
  if (text.empty())
  {
    return 0;
  }
  std::uint64_t words = 1U - isBlank(bytes[0]);
  Byte plain = isBlank(bytes[0]) | isDecimal(bytes[0]) | isSign(bytes[0]) | isE(bytes[0]);
  const std::optional<std::uint64_t> inFront = CountWide(text);
  bytes = reinterpret_cast<const Byte*>(text.data());
  words += inFront.value_or(0);
  plain &= static_cast<Byte>(inFront.has_value());
  constexpr std::size_t block = 256; // Its words fit a byte.
  for (std::size_t begin = 1; begin < text.size() && plain != 0; begin += block)
  {
    Byte starts = 0;
    const std::size_t end = std::min(begin + block, text.size());
    for (std::size_t i = begin; i < end; ++i)
    {
      const Byte c = bytes[i];
      const Byte before = bytes[i - 1];
      starts += static_cast<Byte>(isBlank(before) & (isBlank(c) ^ 1U));
      plain &= isBlank(c) | isDecimal(c) | isE(c) | (isSign(c) & (isBlank(before) | isE(before)));
    }
    words += starts;
  }
  return plain != 0 ? std::optional(words) : std::nullopt;
}

NumberParser::NumberParser(const Text& rules, ScalarType type)
  : Rules(rules)
  , Type(type)
{
  for (const char c : rules.commasSeparate ? BlanksAndCommas : Blanks)
  {
    this->Separators[static_cast<unsigned char>(c)] = true;
  }
  this->Separators[EndOfFileMark] = true;
}

bool NumberParser::EndsNumber(std::string_view rest) const
{
  const char next = rest.front();
  return this->IsSeparator(next) || (this->Rules.signsSeparate && (next == '+' || next == '-')) ||
    (this->Rules.hasComments && next == '#') || NoBreakSpaceLength(rest) > 0;
}

template <class T>
void NumberParser::ParseAs(std::string_view text, std::uint64_t most)
{
  auto* values = static_cast<T*>(this->Buffer.get());
  const char* at = text.data();
  const char* const end = at + text.size();
  const char* lastEnd = at;
  std::uint64_t found = 0;
  // Trying the fixed width on every number would slow down the files that have none.
  const std::string_view start = text.substr(0, 256);
  const bool tryFixedWidth = Contains(start, "e+") || Contains(start, "e-");
  // The wide path looks far ahead, which is wasted where it soon has to stop.
  constexpr std::uint64_t wordsBetweenTries = 200;
  for (std::uint64_t nextTry = 0; found < most;)
  {
    if constexpr (std::is_floating_point_v<T> || std::is_same_v<T, std::int32_t>)
    {
      if (found >= nextTry)
      {
        const std::uint64_t taken = ParseWide(text, at, values + found, most - found);
        lastEnd = taken > 0 ? at : lastEnd;
        found += taken;
        nextTry = found + (taken < wordsBetweenTries ? wordsBetweenTries : 1);
        continue;
      }
    }
    while (this->IsSeparator(*at))
    {
      ++at;
    }
    if (at == end)
    {
      break;
    }
    const char* after = nullptr;
    if constexpr (std::is_floating_point_v<T>)
    {
      after = tryFixedWidth ? ParseFixedWidth(at, values[found]) : nullptr;
      after = after != nullptr ? after : ParsePlainDecimal(at, values[found]);
      if (after != nullptr)
      {
        lastEnd = after;
        at = after + 1;
        ++found;
        continue;
      }
      after = ParseNumberPrefix(at, end, values[found]);
    }
    else
    {
      after = ParseWhole(at, end, values[found]);
    }
    if (after == nullptr ||
      (after != end && !this->EndsNumber({ after, static_cast<std::size_t>(end - after) })))
    {
      if (const std::size_t blank = NoBreakSpaceLength({ at, static_cast<std::size_t>(end - at) }))
      {
        at += blank;
        continue;
      }
      const bool isComment = this->Rules.hasComments && *at == '#';
      after =
        std::find_if(at, end, [&](char c) { return isComment ? c == '\n' : this->IsSeparator(c); });
      std::string_view word(at, after - at);
      word = isComment ? word : word.substr(0, FindNoBreakSpace(word));
      at = after = at + word.size();
      if (isComment &&
        (this->Rules.isClosingComment == nullptr || !this->Rules.isClosingComment(word)))
      {
        continue;
      }
      this->Others.push_back({ found, word });
      if (!this->Rules.hasOtherWords)
      {
        break;
      }
      values[found] = 0;
    }
    lastEnd = at = after;
    ++found;
  }
  this->Found = found;
  this->LastEnd = lastEnd - text.data();
}

void NumberParser::Parse(std::string_view text, std::uint64_t most)
{
  // Each value but the last takes two bytes.
  const std::uint64_t room = std::min<std::uint64_t>(most, text.size() / 2 + 2);
  if (room > this->Capacity)
  {
    this->Buffer = Allocate(room, SizeOf(this->Type));
    this->Capacity = room;
  }
  this->Others.clear();
  WithType(this->Type, [&](auto zero) { this->ParseAs<decltype(zero)>(text, room); });
}

void NumberParser::Count(std::string_view text, std::uint64_t most)
{
  const std::optional<std::uint64_t> plain = CountPlainNumbers(text);
  if (!plain || *plain > most)
  {
    this->Parse(text, most);
    return;
  }
  this->Others.clear();
  this->Found = *plain;
  this->LastEnd = text.find_last_not_of(Blanks) + 1;
}
}
