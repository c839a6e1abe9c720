// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_Vectors_h
#define FieldReaders_Model_Vectors_h

#include "Model/Box.h"

#include <algorithm>
#include <cmath>

namespace fieldreaders
{
inline double Dot(const Vector3& a, const Vector3& b)
{
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

inline Vector3 Cross(const Vector3& a, const Vector3& b)
{
  return { a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0] };
}

inline Vector3 Difference(const Vector3& a, const Vector3& b)
{
  return { a[0] - b[0], a[1] - b[1], a[2] - b[2] };
}

/// `start` + `times` * `step`.
inline Vector3 Moved(const Vector3& start, const Vector3& step, double times = 1)
{
  return { start[0] + times * step[0], start[1] + times * step[1], start[2] + times * step[2] };
}

inline double LengthOf(const Vector3& v)
{
  return std::hypot(v[0], v[1], v[2]);
}

/// Zero for a vector that is zero or not finite.
inline Vector3 Normalized(const Vector3& v)
{
  const double length = LengthOf(v);
  const bool hasDirection = length > 0 && std::isfinite(length) && !std::isnan(v[0] + v[1] + v[2]);
  return hasDirection ? Vector3{ v[0] / length, v[1] / length, v[2] / length } : Vector3{};
}

/// Two unit vectors that make a right-handed set with the unit vector `first`.
inline std::array<Vector3, 2> Perpendiculars(const Vector3& first)
{
  const Vector3 second =
    Normalized(Cross(std::abs(first[2]) < 0.9 ? Vector3{ 0, 0, 1 } : Vector3{ 1, 0, 0 }, first));
  return { second, Cross(first, second) };
}

constexpr double Pi = 3.14159265358979323846;

constexpr double Degrees(double radians)
{
  return radians * 180 / Pi;
}
}

#endif
