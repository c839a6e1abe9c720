// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_Sizes_h
#define FieldReaders_Core_Sizes_h

#include <cstdint>
#include <limits>

// Sizes from headers saturate instead of wrapping, so an absurd one fails its next check.
namespace fieldreaders
{
constexpr std::uint64_t Unbounded = std::numeric_limits<std::uint64_t>::max();

constexpr std::uint64_t SaturatingSum(std::uint64_t a, std::uint64_t b)
{
  return a > Unbounded - b ? Unbounded : a + b;
}

constexpr std::uint64_t SaturatingProduct(std::uint64_t a, std::uint64_t b)
{
  return b != 0 && a > Unbounded / b ? Unbounded : a * b;
}
}

#endif
