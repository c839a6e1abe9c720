// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Magnetism_Direction_h
#define FieldReaders_Magnetism_Direction_h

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

constexpr double Pi = 3.14159265358979323846;

/// Degrees from +x towards +y, from -180 to 180.
inline double InPlaneAngle(const Vector3& m)
{
  return std::atan2(m[1], m[0]) * 180 / Pi;
}

/// Degrees from +z, for a unit vector; 90 for zero.
inline double PolarAngle(const Vector3& m)
{
  return std::acos(std::clamp(m[2], -1.0, 1.0)) * 180 / Pi;
}
}

#endif
