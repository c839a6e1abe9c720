// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Values_PlainDecimal_h
#define FieldReaders_Values_PlainDecimal_h

#include "Core/System/Processor.h"
#include "Values/FixedWidth.h"

#include <cmath>
#include <limits>

namespace fieldreaders
{
#ifdef __SIZEOF_INT128__
namespace plaindecimal
{
using Wide = __uint128_t;

/// So many digits always fit 64 bits.
constexpr int MostDigits = 19;

/// 10^-n is a little over, or just, `mantissa` * `scale` / 2^65.
struct Reciprocal
{
  std::uint64_t mantissa = 0;
  double scale = 0;
};

constexpr std::array<Reciprocal, MostDigits + 1> MakeReciprocals()
{
  std::array<Reciprocal, MostDigits + 1> table{};
  Wide power = 1;
  for (Reciprocal& entry : table)
  {
    Wide numerator = Wide{ 1 } << 63U;
    for (entry.scale = 4; numerator / power >> 63U == 0; numerator *= 2)
    {
      entry.scale /= 2;
    }
    entry.mantissa = static_cast<std::uint64_t>(numerator / power);
    power *= 10;
  }
  return table;
}

inline constexpr auto Reciprocals = MakeReciprocals();
inline constexpr std::array<std::uint32_t, 9> Tens{ 1, 10, 100, 1000, 10000, 100000, 1000000,
  10000000, 100000000 };

/// Appends up to eight digits to `number`, and gives how many there were.
inline unsigned TakeDigits(const char* at, std::uint64_t& number)
{
  const std::uint64_t bytes = fixedwidth::EightBytes(at) ^ fixedwidth::EightBytes("00000000");
  const std::uint64_t others = (bytes | (bytes + 0x7676767676767676U)) & 0x8080808080808080U;
  const unsigned count = others == 0 ? 8 : TrailingZeros(others) / 8;
  // In two steps, since one shift by all 64 bits is not defined.
  number =
    number * Tens[count] + fixedwidth::JoinDigits(bytes << (32 - 4 * count) << (32 - 4 * count));
  return count;
}

/// `digits` * 10^-`decimals`, or NaN if the 64 bits of the product cannot tell how it rounds.
inline double Scaled(std::uint64_t digits, std::ptrdiff_t decimals)
{
  const auto shift = static_cast<unsigned>(__builtin_clzll(digits | 1U));
  const auto product = static_cast<std::uint64_t>(
    static_cast<Wide>(digits << shift) * Reciprocals[decimals].mantissa >> 65U);
  // The product has 62 or 63 bits and is short by less than 2. A double keeps 53 of them.
  const std::uint64_t half = 0x100U << (product >> 62U);
  if (((product + 2 - half) & (2 * half - 1)) <= 2)
  {
    return std::numeric_limits<double>::quiet_NaN();
  }
  const std::uint64_t powerOfTwo = std::uint64_t{ 1023 - shift } << 52U;
  double unshift = 0;
  std::memcpy(&unshift, &powerOfTwo, sizeof(unshift));
  return static_cast<double>(static_cast<std::int64_t>(product)) * Reciprocals[decimals].scale *
    unshift;
}
}

/// Parses a number such as "-0.37204124383760651", if a blank follows it and its rounding is beyond
/// doubt; else returns null. It may look at 8 bytes past the number.
template <class Real>
const char* ParsePlainDecimal(const char* at, Real& value)
{
  using namespace plaindecimal;
  const unsigned negative = *at == '-' ? 1 : 0;
  at += negative;
  const char* const start = at;
  std::uint64_t digits = 0;
  for (; *at >= '0' && *at <= '9'; ++at)
  {
    digits = digits * 10 + (*at - '0');
  }
  if (*at != '.' || at == start)
  {
    return nullptr;
  }
  const std::ptrdiff_t wholeDigits = at - start - (*start == '0' ? 1 : 0);
  const char* const fraction = ++at;
  for (unsigned count = 8; count == 8; at += count)
  {
    count = TakeDigits(at, digits);
  }
  if (!fixedwidth::IsUsualBlank(*at) || wholeDigits + (at - fraction) > MostDigits)
  {
    return nullptr;
  }
  const double result = Scaled(digits, at - fraction) * fixedwidth::Signs[negative];
  if (std::isnan(result) || (std::is_same_v<Real, float> && fixedwidth::IsBetweenFloats(result)))
  {
    return nullptr;
  }
  value = static_cast<Real>(result);
  return at;
}
#else
template <class Real>
const char* ParsePlainDecimal(const char* /*at*/, Real& /*value*/)
{
  return nullptr;
}
#endif
}

#endif
