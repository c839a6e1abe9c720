// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Magnetism/TopologicalCharge.h"

#include "Model/Vectors.h"

namespace fieldreaders
{
namespace
{
double SolidAngle(const Vector3& a, const Vector3& b, const Vector3& c)
{
  return 2 * std::atan2(Dot(a, Cross(b, c)), 1 + Dot(a, b) + Dot(b, c) + Dot(c, a));
}

/// `neighbors` go round counter-clockwise.
double ChargeAt(const Vector3& center, const std::array<Vector3, 4>& neighbors)
{
  double sum = 0;
  int triangles = 0;
  for (std::size_t i = 0; i < neighbors.size(); ++i)
  {
    const Vector3& next = neighbors[(i + 1) % neighbors.size()];
    if (center == Vector3{} || neighbors[i] == Vector3{} || next == Vector3{})
    {
      continue;
    }
    sum += SolidAngle(center, neighbors[i], next);
    ++triangles;
  }
  return triangles == 0 ? 0 : sum / triangles / (2 * Pi);
}
}

std::vector<double> TopologicalCharges(const std::vector<Vector3>& directions, std::int64_t width)
{
  const std::int64_t height = static_cast<std::int64_t>(directions.size()) / width;
  const auto at = [&](std::int64_t i, std::int64_t j)
  { return i >= 0 && i < width && j >= 0 && j < height ? directions[i + j * width] : Vector3{}; };
  std::vector<double> charges(directions.size());
  for (std::int64_t j = 0; j < height; ++j)
  {
    for (std::int64_t i = 0; i < width; ++i)
    {
      charges[i + j * width] =
        ChargeAt(at(i, j), { at(i + 1, j), at(i, j + 1), at(i - 1, j), at(i, j - 1) });
    }
  }
  return charges;
}
}
