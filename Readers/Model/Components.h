// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_Components_h
#define FieldReaders_Model_Components_h

#include <array>
#include <cstdint>
#include <type_traits>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace fieldreaders
{
/// A batch of 3-vectors with each component in a row of its own, as vector instructions want them.
template <class T, std::int64_t Size = 256>
struct Components
{
  static constexpr std::int64_t Capacity = Size;

  /// Takes `count` vectors, at most Capacity.
  void Load(const T* vectors, std::int64_t count)
  {
    std::int64_t i = 0;
#ifdef __SSE2__
    // Compilers need three times as many shuffles.
    if constexpr (std::is_same_v<T, float>)
    {
      for (; i + 4 <= count; i += 4)
      {
        const __m128 xyzx = _mm_loadu_ps(vectors + 3 * i);
        const __m128 yzxy = _mm_loadu_ps(vectors + 3 * i + 4);
        const __m128 zxyz = _mm_loadu_ps(vectors + 3 * i + 8);
        const __m128 yzyz = _mm_shuffle_ps(xyzx, yzxy, _MM_SHUFFLE(1, 0, 2, 1));
        const __m128 xyxy = _mm_shuffle_ps(yzxy, zxyz, _MM_SHUFFLE(2, 1, 3, 2));
        _mm_storeu_ps(&x[i], _mm_shuffle_ps(xyzx, xyxy, _MM_SHUFFLE(2, 0, 3, 0)));
        _mm_storeu_ps(&y[i], _mm_shuffle_ps(yzyz, xyxy, _MM_SHUFFLE(3, 1, 2, 0)));
        _mm_storeu_ps(&z[i], _mm_shuffle_ps(yzyz, zxyz, _MM_SHUFFLE(3, 0, 3, 1)));
      }
    }
#endif
    for (; i < count; ++i)
    {
      x[i] = vectors[3 * i];
      y[i] = vectors[3 * i + 1];
      z[i] = vectors[3 * i + 2];
    }
  }

  alignas(32) std::array<T, Capacity> x;
  alignas(32) std::array<T, Capacity> y;
  alignas(32) std::array<T, Capacity> z;
};
}

#endif
