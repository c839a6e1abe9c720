// SPDX-License-Identifier: BSD-3-Clause
#include "Core/Text/Numbers.h"

#include "Core/Text/Strings.h"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>
#include <string>

namespace fieldreaders
{
namespace
{
bool IsSign(char c)
{
  return c == '+' || c == '-';
}

const char* SkipDigits(const char* at, const char* end)
{
  return std::find_if_not(at, end, IsDigit);
}

/// The end of the signed digits at `at`, or null.
const char* SkipExponent(const char* at, const char* end)
{
  const char* digits = at != end && IsSign(*at) ? at + 1 : at;
  const char* after = SkipDigits(digits, end);
  return after == digits ? nullptr : after;
}

/// "1.#INF", "1.#IND00e+000" and their kin; `at` is the '#'.
template <class Real>
const char* ParseWindowsTail(const char* at, const char* end, Real& value)
{
  const std::string tail = Lower(std::string_view(at, std::min<std::size_t>(end - at, 5)));
  for (const std::string_view name : { "#inf", "#ind", "#qnan", "#snan" })
  {
    if (StartsWith(tail, name))
    {
      using Limits = std::numeric_limits<Real>;
      value = name == "#inf" ? Limits::infinity() : Limits::quiet_NaN();
      at = SkipDigits(at + name.size(), end);
      const char* exponentEnd =
        at != end && Lower(*at) == 'e' ? SkipExponent(at + 1, end) : nullptr;
      return exponentEnd != nullptr ? exponentEnd : at;
    }
  }
  return at;
}

/// Continues a number that C's grammar ends at `at` with what Fortran or Windows put there.
template <class Real>
const char* ParseTail(const char* begin, const char* at, const char* end, Real& value)
{
  const std::string_view mantissa(begin, at - begin);
  if (*at == '#')
  {
    return mantissa == "1." ? ParseWindowsTail(at, end, value) : at;
  }
  if (mantissa.find_first_not_of("0123456789.") != std::string_view::npos)
  {
    return at;
  }
  const bool hasLetter = !IsSign(*at);
  const char* exponent = hasLetter ? at + 1 : at;
  const char* after = SkipExponent(exponent, end);
  if (after == nullptr)
  {
    return at;
  }
  // Fortran drops the E of three-digit exponents only; other signs start the next number.
  if (!hasLetter &&
    (after - at != 4 || !Contains(mantissa, ".") || (after != end && *after == '.')))
  {
    return at;
  }
  const std::string respelt = std::string(mantissa) + 'e' + std::string(exponent, after);
  fast_float::from_chars(respelt.data(), respelt.data() + respelt.size(), value);
  return after;
}

template <class Real>
const char* ParseReal(const char* begin, const char* end, Real& value)
{
  if (begin == end)
  {
    return nullptr;
  }
  // Signs are random in most data, so they are handled without a branch.
  const Real sign =
    std::copysign(Real{ 1 }, static_cast<Real>(static_cast<int>(*begin != '-') - 1));
  begin += static_cast<int>(*begin == '-') | static_cast<int>(*begin == '+');
  if (begin == end || *begin == '-')
  {
    return nullptr;
  }
  const auto parsed = fast_float::from_chars(begin, end, value);
  if (parsed.ec == std::errc::invalid_argument)
  {
    return nullptr;
  }
  const char* at = parsed.ptr;
  if (at != end && *at > ' ' && (IsSign(*at) || Lower(*at) == 'd' || *at == '#'))
  {
    at = ParseTail(begin, at, end, value);
  }
  value = std::copysign(value, sign);
  return at;
}
}

const char* ParseNumberPrefix(const char* begin, const char* end, double& value)
{
  return ParseReal(begin, end, value);
}

const char* ParseNumberPrefix(const char* begin, const char* end, float& value)
{
  return ParseReal(begin, end, value);
}

std::optional<double> LeadingNumber(std::string_view text)
{
  double value = 0;
  const char* end = ParseNumberPrefix(text.data(), text.data() + text.size(), value);
  return end != nullptr ? std::optional(value) : std::nullopt;
}

std::optional<double> ParseNumber(std::string_view word)
{
  double value = 0;
  const char* end = ParseNumberPrefix(word.data(), word.data() + word.size(), value);
  return end != nullptr && end == word.data() + word.size() ? std::optional(value) : std::nullopt;
}

std::optional<std::int64_t> ParseInteger(std::string_view word)
{
  std::int64_t value = 0;
  const char* end = word.data() + word.size();
  const bool plus = word.size() > 1 && word[0] == '+' && IsDigit(word[1]);
  const auto parsed = std::from_chars(word.data() + (plus ? 1 : 0), end, value);
  if (parsed.ec == std::errc() && parsed.ptr == end)
  {
    return value;
  }
  const std::optional<double> real = ParseNumber(word);
  if (!real || !std::isfinite(*real) || *real != std::floor(*real))
  {
    return std::nullopt;
  }
  using Limits = std::numeric_limits<std::int64_t>;
  if (std::abs(*real) >= 0x1p63)
  {
    return *real < 0 ? Limits::min() : Limits::max();
  }
  return static_cast<std::int64_t>(*real);
}

char* FormatNumber(double number, char* to)
{
  // Some libraries add a kind to NaN, which other programs cannot read.
  return std::isnan(number) ? std::copy_n("nan", 3, to)
                            : std::to_chars(to, to + LongestNumber, number).ptr;
}
}
