// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_System_Processor_h
#define FieldReaders_Core_System_Processor_h

#include <array>
#include <cstdint>

#ifdef _MSC_VER
#include <intrin.h>
#endif

/// Compiles a function, and all that it calls, for processors on which HasAvx2() holds.
#if defined(__x86_64__) && defined(__GNUC__)
#define FIELDREADERS_AVX2 __attribute__((target("avx2,bmi,bmi2,fma,popcnt"), flatten))
#else
#define FIELDREADERS_AVX2
#endif

/// For a short loop with independent turns. GCC would unroll it first, and then find no use for
/// vector instructions.
#if defined(__GNUC__) && !defined(__clang__)
#define FIELDREADERS_VECTOR_LOOP _Pragma("omp simd")
#else
#define FIELDREADERS_VECTOR_LOOP
#endif

namespace fieldreaders
{
bool HasAvx2();

/// A few values that the compiler keeps in one vector register, if it knows of those.
template <class T, std::size_t Count>
struct VectorOf
{
#ifdef __GNUC__
  using Type __attribute__((vector_size(Count * sizeof(T)))) = T;
#else
  using Type = std::array<T, Count>;
#endif
};

/// A hint that memory will soon be written. Any address will do.
inline void Prefetch([[maybe_unused]] std::uintptr_t address)
{
#ifdef __GNUC__
  __builtin_prefetch(
    reinterpret_cast<const void*>(address), 1); // NOLINT(performance-no-int-to-ptr)
#endif
}

/// `bits` must not be 0.
inline unsigned TrailingZeros(std::uint64_t bits)
{
#ifdef _MSC_VER
  unsigned long index = 0;
  _BitScanForward64(&index, bits);
  return index;
#else
  return static_cast<unsigned>(__builtin_ctzll(bits));
#endif
}

/// The bits that are needed to write a number; none for 0.
inline unsigned BitLength(std::uint64_t bits)
{
#ifdef _MSC_VER
  unsigned long index = 0;
  return _BitScanReverse64(&index, bits) != 0 ? index + 1 : 0;
#else
  return bits == 0 ? 0 : 64 - static_cast<unsigned>(__builtin_clzll(bits));
#endif
}
}

#endif
