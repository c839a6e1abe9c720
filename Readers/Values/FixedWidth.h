// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Values_FixedWidth_h
#define FieldReaders_Values_FixedWidth_h

#include "Core/System/ByteOrder.h"

#include <array>
#include <cstdint>
#include <cstring>
#include <type_traits>

namespace fieldreaders
{
namespace fixedwidth
{
/// A double holds the powers of ten up to this one exactly.
constexpr int ExactPowers = 22;

/// 10^(sign * n) for n from -ExactPowers on where that is at least 1, and 1 elsewhere.
constexpr std::array<double, 2 * ExactPowers + 1> PowersOfTen(int sign)
{
  std::array<double, 2 * ExactPowers + 1> powers{};
  for (int n = -ExactPowers; n <= ExactPowers; ++n)
  {
    double power = 1;
    for (int i = 0; i < sign * n; ++i)
    {
      power *= 10;
    }
    powers[n + ExactPowers] = power;
  }
  return powers;
}

inline constexpr auto Multipliers = PowersOfTen(1);
inline constexpr auto Divisors = PowersOfTen(-1);
inline constexpr std::array<double, 2> Signs{ 1, -1 };

/// Eight bytes with the first in the lowest bits.
inline std::uint64_t EightBytes(const char* at)
{
  std::uint64_t bytes = 0;
  std::memcpy(&bytes, at, sizeof(bytes));
  return HostOrder() == ByteOrder::Little ? bytes : InHostOrder(bytes, ByteOrder::Little);
}

/// The number whose eight digits are these bytes. Neighbors are joined into 2, 4 and 8 digits.
inline std::uint64_t JoinDigits(std::uint64_t digits)
{
  digits = (digits * 10 + (digits >> 8U)) & 0x00FF00FF00FF00FFU;
  digits = (digits * 100 + (digits >> 16U)) & 0x0000FFFF0000FFFFU;
  return (digits * 10000 + (digits >> 32U)) & 0xFFFFFFFFU;
}

inline bool IsUsualBlank(char c)
{
  return c == ' ' || c == '\n' || c == '\r' || c == '\t';
}

/// Whether rounding to float would be a tie, which the rounding to double may have made.
inline bool IsBetweenFloats(double value)
{
  std::uint64_t bits = 0;
  std::memcpy(&bits, &value, sizeof(bits));
  return (bits & 0x1FFFFFFFU) == 0x10000000U;
}
}

/// Parses a number as printf's %e writes it, "-1.234567e+08", if a blank follows it; else returns
/// null. Both the digits and the power of ten are exact doubles, so one operation rounds correctly.
/// It may look at 17 bytes from `at`.
template <class Real>
const char* ParseFixedWidth(const char* at, Real& value)
{
  using namespace fixedwidth;
  const unsigned negative = *at == '-' ? 1 : 0;
  at += negative;
  // Taking away the pattern leaves each digit's value, and 0 for the point and the e.
  const std::uint64_t mantissa = EightBytes(at) ^ EightBytes("0.000000");
  const std::uint64_t exponent = (EightBytes(at + 8) ^ EightBytes("e+00    ")) & 0xFFFFFFFFU;
  const std::uint64_t exponentSign = exponent >> 8U & 0xFFU;
  const std::uint64_t misfits =
    ((mantissa | (mantissa + 0x7676767676767F76U)) & 0x8080808080808080U) |
    ((exponent | (exponent + 0x7676007FU)) & 0x80800080U) |
    (exponentSign * (exponentSign ^ ('+' ^ '-')));
  if (misfits != 0 || !IsUsualBlank(at[12]))
  {
    return nullptr;
  }

  const auto magnitude = static_cast<int>((exponent >> 16U & 0xFFU) * 10 + (exponent >> 24U));
  const auto power =
    static_cast<unsigned>((exponentSign != 0 ? -magnitude : magnitude) - 6 + ExactPowers);
  if (power >= Multipliers.size())
  {
    return nullptr;
  }

  // The first digit takes the point's place.
  const std::uint64_t digits =
    JoinDigits((mantissa & ~std::uint64_t{ 0xFF }) | (mantissa & 0xFFU) << 8U);
  const double result = static_cast<double>(static_cast<std::int32_t>(digits)) * Signs[negative] *
    Multipliers[power] / Divisors[power];
  if (std::is_same_v<Real, float> && IsBetweenFloats(result))
  {
    return nullptr;
  }
  value = static_cast<Real>(result);
  return at + 12;
}
}

#endif
