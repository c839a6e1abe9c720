// SPDX-License-Identifier: BSD-3-Clause
#include "Magnetism/ColorWheel.h"

#include "Core/System.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

// No loop here has a branch or a call, so that the compiler turns each into vector instructions.
namespace fieldreaders
{
namespace
{
constexpr int BatchSize = 256;
using Batch = std::array<float, BatchSize>;

template <class Real>
Real Larger(Real a, Real b)
{
  return a > b ? a : b;
}

template <class Real>
Real Smaller(Real a, Real b)
{
  return a < b ? a : b;
}

/// atan2(y, x) in twelfths of a turn, from 0 to 12. It is off by less than 0.01 of a colour level.
float Hue(float x, float y)
{
  const float ratio = Smaller(std::abs(x), std::abs(y)) / Larger(Larger(std::abs(x), std::abs(y)), std::numeric_limits<float>::min());
  const float square = ratio * ratio;
  // Abramowitz and Stegun 4.4.47, scaled by 6 / pi.
  float hue = ratio * (1.909603F + square * (-0.630826F + square * (0.344044F + square * (-0.162592F + square * 0.039792F))));
  hue = std::abs(y) > std::abs(x) ? 3 - hue : hue;
  hue = x < 0 ? 6 - hue : hue;
  return y < 0 ? 12 - hue : hue;
}

std::uint32_t Channel(float hue, float lightness, float amplitude)
{
  const float k = hue >= 12 ? hue - 12 : hue;
  return static_cast<std::int32_t>(255 * (lightness - amplitude * Larger(Smaller(Smaller(k - 3, 9 - k), 1.0F), -1.0F)));
}

template <class Real>
bool ColorBatch(const Real* vectors, std::int64_t count, std::uint8_t* colors)
{
  Batch xs;
  Batch ys;
  Batch zs;
  for (std::int64_t i = 0; i < count; ++i)
  {
    // Dividing by the sum keeps the squares below within the range of a float.
    const Real* vector = vectors + 3 * i;
    const Real size = std::abs(vector[0]) + std::abs(vector[1]) + std::abs(vector[2]);
    const bool hasDirection = (size >= std::numeric_limits<Real>::min()) & (size <= std::numeric_limits<Real>::max());
    const Real scale = 1 / size;
    xs[i] = static_cast<float>(hasDirection ? vector[0] * scale : 0);
    ys[i] = static_cast<float>(hasDirection ? vector[1] * scale : 0);
    zs[i] = static_cast<float>(hasDirection ? vector[2] * scale : 0);
  }
  std::array<std::uint32_t, BatchSize> packed;
  int withoutDirection = 0;
  for (std::int64_t i = 0; i < count; ++i)
  {
    const float length = std::sqrt(xs[i] * xs[i] + ys[i] * ys[i] + zs[i] * zs[i]);
    const float lightness = (1 + zs[i] / Larger(length, std::numeric_limits<float>::min())) / 2;
    const float amplitude = length > 0 ? Smaller(lightness, 1 - lightness) : 0;
    const float hue = Hue(xs[i], ys[i]);
    packed[i] = Channel(hue, lightness, amplitude) | Channel(hue + 8, lightness, amplitude) << 8U | Channel(hue + 4, lightness, amplitude) << 16U;
    withoutDirection += length > 0 ? 0 : 1;
  }
  for (std::int64_t i = 0; i < count; ++i)
  {
    colors[3 * i] = packed[i];
    colors[3 * i + 1] = packed[i] >> 8U;
    colors[3 * i + 2] = packed[i] >> 16U;
  }
  return withoutDirection > 0;
}

template <class Real>
bool ColorAll(const Real* vectors, std::int64_t count, std::uint8_t* colors)
{
  bool lacksDirection = false;
  for (std::int64_t i = 0; i < count; i += BatchSize)
    lacksDirection = ColorBatch(vectors + 3 * i, std::min<std::int64_t>(count - i, BatchSize), colors + 3 * i) || lacksDirection;
  return lacksDirection;
}

template <class Real>
FIELDREADERS_AVX2 bool ColorAllWide(const Real* vectors, std::int64_t count, std::uint8_t* colors)
{
  return ColorAll(vectors, count, colors);
}
}

bool ColorByDirection(const float* vectors, std::int64_t count, std::uint8_t* colors)
{
  return HasAvx2() ? ColorAllWide(vectors, count, colors) : ColorAll(vectors, count, colors);
}

bool ColorByDirection(const double* vectors, std::int64_t count, std::uint8_t* colors)
{
  return HasAvx2() ? ColorAllWide(vectors, count, colors) : ColorAll(vectors, count, colors);
}
}
