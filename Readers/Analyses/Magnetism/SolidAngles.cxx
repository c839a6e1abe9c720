// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Magnetism/SolidAngles.h"

#include "Core/System/Processor.h"
#include "Model/Vectors.h"

#include <limits>

// No loop here has a branch or a call, so that the compiler turns each into vector instructions.
namespace fieldreaders
{
namespace
{
/// Taylor's series, which is within 2e-12 up to tan(pi / 8). Its four parts do not wait for each
/// other.
inline double SmallArcTangent(double t)
{
  const double square = t * t;
  const double sixth = square * square * square;
  const auto terms = [square](double n)
  { return 1 / n - square * (1 / (n + 2) - square * (1 / (n + 4))); };
  return t *
    (terms(1) -
      sixth * (terms(7) - sixth * (terms(13) - sixth * (terms(19) - sixth * (1.0 / 25)))));
}

/// std::atan2, which no compiler vectorizes.
inline double ArcTangent(double y, double x)
{
  constexpr double tangentOfEighthPi = 0.41421356237309503;
  const bool isSteep = std::abs(y) > std::abs(x);
  const double small = isSteep ? std::abs(x) : std::abs(y);
  const double large = isSteep ? std::abs(y) : std::abs(x);
  const bool isNearDiagonal = small > tangentOfEighthPi * large;
  const double turn = isNearDiagonal ? 1 : 0;
  double angle = turn * (Pi / 4) +
    SmallArcTangent(
      (small - turn * large) / (large + turn * small + std::numeric_limits<double>::min()));
  angle = isSteep ? Pi / 2 - angle : angle;
  angle = x < 0 ? Pi - angle : angle;
  return std::copysign(angle, y);
}

void AddAngles(const DirectionGrid& grid, const Index3& corners, std::int64_t count, double* sums)
{
  constexpr std::int64_t batch = 128;
  std::array<double, batch> sines;
  std::array<double, batch> cosines;
  for (std::int64_t first = 0; first < count; first += batch)
  {
    const std::int64_t size = std::min(batch, count - first);
    for (std::int64_t i = 0; i < size; ++i)
    {
      const Vector3 a = grid.At(corners[0] + first + i);
      const Vector3 b = grid.At(corners[1] + first + i);
      const Vector3 c = grid.At(corners[2] + first + i);
      sines[i] = Dot(a, Cross(b, c));
      // Where a corner is empty the sine is 0, and rounding must not take this below 0.
      cosines[i] = 1 + 1e-14 + Dot(a, b) + Dot(b, c) + Dot(c, a);
    }
    for (std::int64_t i = 0; i < size; ++i)
    {
      sums[first + i] += 2 * ArcTangent(sines[i], cosines[i]);
    }
  }
}

FIELDREADERS_AVX2 void AddAnglesWide(
  const DirectionGrid& grid, const Index3& corners, std::int64_t count, double* sums)
{
  AddAngles(grid, corners, count, sums);
}
}

void AddSolidAngles(
  const DirectionGrid& grid, const Index3& corners, std::int64_t count, double* sums)
{
  (HasAvx2() ? AddAnglesWide : AddAngles)(grid, corners, count, sums);
}
}
