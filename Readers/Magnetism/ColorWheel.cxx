// SPDX-License-Identifier: BSD-3-Clause
#include "Magnetism/ColorWheel.h"

#include "Core/Processor.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

// No loop here has a branch or a call, so that the compiler turns each into vector instructions.
// Each is short, since the processor overlaps the turns of short loops only.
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

/// atan2(y, x) in twelfths of a turn, from 0 to 12. It is off by less than 0.01 of a color level.
float Hue(float x, float y)
{
  const float ratio = Smaller(std::abs(x), std::abs(y)) /
    Larger(Larger(std::abs(x), std::abs(y)), std::numeric_limits<float>::min());
  const float square = ratio * ratio;
  // Abramowitz and Stegun 4.4.47, scaled by 6 / pi.
  float hue = ratio *
    (1.909603F +
      square * (-0.630826F + square * (0.344044F + square * (-0.162592F + square * 0.039792F))));
  hue = std::abs(y) > std::abs(x) ? 3 - hue : hue;
  hue = x < 0 ? 6 - hue : hue;
  return y < 0 ? 12 - hue : hue;
}

/// One channel, whose own hue is `distance` twelfths of a turn away.
std::uint8_t Level(float distance, float lightness, float amplitude)
{
  return static_cast<std::int32_t>(
    lightness - amplitude * Larger(Smaller(distance - 3, 1.0F), -1.0F));
}

template <class Real>
bool ColorBatch(const Real* vectors, std::int64_t count, std::uint8_t* colors)
{
  constexpr Real least = std::numeric_limits<Real>::min();
  constexpr Real most = std::numeric_limits<Real>::max();
  Batch xs;
  Batch ys;
  Batch zs;
  for (std::int64_t i = 0; i < count; ++i)
  {
    // Dividing by the sum keeps the squares below within the range of a float.
    const Real* vector = vectors + 3 * i;
    const Real size = std::abs(vector[0]) + std::abs(vector[1]) + std::abs(vector[2]);
    const bool hasDirection = (size >= least) & (size <= most);
    const Real scale = 1 / size;
    xs[i] = static_cast<float>(hasDirection ? vector[0] * scale : 0);
    ys[i] = static_cast<float>(hasDirection ? vector[1] * scale : 0);
    zs[i] = static_cast<float>(hasDirection ? vector[2] * scale : 0);
  }
  Batch hues;
  for (std::int64_t i = 0; i < count; ++i)
  {
    hues[i] = Hue(xs[i], ys[i]);
  }
  Batch lightnesses;
  Batch amplitudes;
  int withoutDirection = 0;
  for (std::int64_t i = 0; i < count; ++i)
  {
    const float length = std::sqrt(xs[i] * xs[i] + ys[i] * ys[i] + zs[i] * zs[i]);
    const float height = 127.5F * (zs[i] / Larger(length, std::numeric_limits<float>::min()));
    lightnesses[i] = 127.5F + height;
    amplitudes[i] = length > 0 ? 127.5F - std::abs(height) : 0;
    withoutDirection += length > 0 ? 0 : 1;
  }
  std::array<std::array<std::uint8_t, BatchSize>, 3> channels;
  for (std::int64_t i = 0; i < count; ++i)
  {
    channels[0][i] = Level(6 - std::abs(hues[i] - 6), lightnesses[i], amplitudes[i]);
    channels[1][i] = Level(6 - std::abs(std::abs(hues[i] - 4) - 6), lightnesses[i], amplitudes[i]);
    channels[2][i] = Level(6 - std::abs(std::abs(hues[i] - 8) - 6), lightnesses[i], amplitudes[i]);
  }
  for (std::int64_t i = 0; i < count; ++i)
  {
    for (int channel = 0; channel < 3; ++channel)
    {
      colors[3 * i + channel] = channels[channel][i];
    }
  }
  return withoutDirection > 0;
}

template <class Real>
bool ColorAll(const Real* vectors, std::int64_t count, std::uint8_t* colors)
{
  bool lacksDirection = false;
  for (std::int64_t i = 0; i < count; i += BatchSize)
  {
    lacksDirection =
      ColorBatch(vectors + 3 * i, std::min<std::int64_t>(count - i, BatchSize), colors + 3 * i) ||
      lacksDirection;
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
