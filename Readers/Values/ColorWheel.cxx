// SPDX-License-Identifier: BSD-3-Clause
#include "Values/ColorWheel.h"

#include "Core/System/ByteOrder.h"
#include "Core/System/Processor.h"
#include "Model/Components.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <limits>

// No loop here has a branch or a call, so that the compiler turns each into vector instructions.
// Each is short, since the processor overlaps the turns of short loops only. No value is compared
// with a constant to limit it, which would cost GCC several instructions instead of one.
namespace fieldreaders
{
namespace
{
constexpr std::int64_t BatchSize = Components<float>::Capacity;
using Batch = std::array<float, BatchSize>;

/// Added to a divisor that may be 0.
constexpr float Tiny = std::numeric_limits<float>::min();

float Larger(float a, float b)
{
  return a > b ? a : b;
}

float Smaller(float a, float b)
{
  return a < b ? a : b;
}

/// The tangent of the angle to the nearer axis.
float Slope(float x, float y)
{
  return Smaller(std::abs(x), std::abs(y)) / (Larger(std::abs(x), std::abs(y)) + Tiny);
}

/// atan2(y, x) in twelfths of a turn, from 0 to 12. It is off by less than 0.01 of a color level.
float Hue(float x, float y, float slope)
{
  const float square = slope * slope;
  // Abramowitz and Stegun 4.4.47, scaled by 6 / pi.
  float hue = slope *
    (1.909603F +
      square * (-0.630826F + square * (0.344044F + square * (-0.162592F + square * 0.039792F))));
  hue = std::abs(y) > std::abs(x) ? 3 - hue : hue;
  hue = x < 0 ? 6 - hue : hue;
  return y < 0 ? 12 - hue : hue;
}

/// One channel, which is full up to a `fading` of -1 and out from 1 on.
std::uint32_t Level(float fading, float lightness, float amplitude)
{
  return static_cast<std::int32_t>(
    lightness - Larger(Smaller(amplitude * fading, amplitude), -amplitude));
}

/// A word whose first three bytes in memory are these.
std::uint32_t Packed(std::uint32_t red, std::uint32_t green, std::uint32_t blue)
{
  return HostOrder() == ByteOrder::Little ? red | green << 8U | blue << 16U
                                          : red << 24U | green << 16U | blue << 8U;
}

/// The vectors as floats whose squares are in range, and zeros for those without a direction.
template <class Real>
void Rescale(const Real* vectors, std::int64_t count, Components<float>& scaled)
{
  constexpr Real least = std::numeric_limits<Real>::min();
  constexpr Real most = std::numeric_limits<Real>::max();
  Components<Real> given;
  given.Load(vectors, count);
  for (std::int64_t i = 0; i < count; ++i)
  {
    const Real size = std::abs(given.x[i]) + std::abs(given.y[i]) + std::abs(given.z[i]);
    const bool hasDirection = (size >= least) & (size <= most);
    const Real scale = 1 / size;
    scaled.x[i] = static_cast<float>(hasDirection ? given.x[i] * scale : 0);
    scaled.y[i] = static_cast<float>(hasDirection ? given.y[i] * scale : 0);
    scaled.z[i] = static_cast<float>(hasDirection ? given.z[i] * scale : 0);
  }
}

template <class Real>
bool ColorBatch(const Real* vectors, std::int64_t count, std::uint8_t* colors)
{
  Components<float> scaled;
  Rescale(vectors, count, scaled);
  const auto& [xs, ys, zs] = scaled;
  Batch hues;
  for (std::int64_t i = 0; i < count; ++i)
  {
    hues[i] = Slope(xs[i], ys[i]);
  }
  for (std::int64_t i = 0; i < count; ++i)
  {
    hues[i] = Hue(xs[i], ys[i], hues[i]);
  }
  Batch lightnesses;
  Batch amplitudes;
  int withoutDirection = 0;
  for (std::int64_t i = 0; i < count; ++i)
  {
    const float length = std::sqrt(xs[i] * xs[i] + ys[i] * ys[i] + zs[i] * zs[i]);
    const float height = 127.5F * (zs[i] / (length + Tiny));
    lightnesses[i] = 127.5F + height;
    amplitudes[i] = length > 0 ? 127.5F - std::abs(height) : 0;
    withoutDirection += length > 0 ? 0 : 1;
  }
  std::array<std::uint32_t, BatchSize> packed;
  for (std::int64_t i = 0; i < count; ++i)
  {
    packed[i] = Packed(Level(3 - std::abs(hues[i] - 6), lightnesses[i], amplitudes[i]),
      Level(std::abs(hues[i] - 4) - 3, lightnesses[i], amplitudes[i]),
      Level(std::abs(hues[i] - 8) - 3, lightnesses[i], amplitudes[i]));
  }
  // Each color covers the spare byte of the one before. Meanwhile the next batch is fetched.
  for (std::int64_t i = 0; i + 1 < count; ++i)
  {
    std::memcpy(colors + 3 * i, &packed[i], 4);
    Prefetch(reinterpret_cast<std::uintptr_t>(vectors + 3 * i) + 3 * BatchSize * sizeof(Real));
  }
  std::memcpy(colors + 3 * (count - 1), &packed[count - 1], 3);
  return withoutDirection > 0;
}

template <class Real>
bool ColorAll(const Real* vectors, std::int64_t count, std::uint8_t* colors)
{
  bool lacksDirection = false;
  for (std::int64_t i = 0; i < count; i += BatchSize)
  {
    lacksDirection =
      ColorBatch(vectors + 3 * i, std::min(count - i, BatchSize), colors + 3 * i) || lacksDirection;
  }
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
