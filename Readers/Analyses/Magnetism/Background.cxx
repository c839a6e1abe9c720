// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Magnetism/Background.h"

#include "Model/Vectors.h"

namespace fieldreaders
{
namespace
{
/// The first direction that is met on lines which enter the image through its six faces.
std::vector<Vector3> DirectionsOnSurface(const VectorSamples& vectors, std::int64_t linesPerAxis)
{
  const Index3 counts = vectors.Indices().Lengths();
  const std::int64_t stride = 1 + *std::max_element(counts.begin(), counts.end()) / linesPerAxis;
  std::vector<Vector3> directions;
  const auto look = [&](std::int64_t sample, std::int64_t step, std::int64_t length)
  {
    for (; length > 0; --length, sample += step)
    {
      const Vector3 vector = vectors.At(sample);
      if (!std::isfinite(Dot(vector, vector)))
      {
        throw vectors.NotFinite();
      }
      if (vector != Vector3{})
      {
        directions.push_back(Normalized(vector));
        return true;
      }
    }
    return false;
  };
  for (int axis = 0; axis < 3; ++axis)
  {
    Selection face(Box::Of(counts), { stride, stride, stride });
    face.box.end[axis] = 1;
    const std::int64_t step = Index3{ 1, counts[0], counts[0] * counts[1] }[axis];
    ForEachIndex(Box::Of(face.Counts()),
      [&](const Index3& line)
      {
        const std::int64_t first = FlatIndex(face.At(line), counts);
        if (look(first, step, counts[axis]))
        {
          look(first + (counts[axis] - 1) * step, -step, counts[axis]);
        }
      });
  }
  return directions;
}

/// The sum of those whose cosine with `center` is at least `nearness`.
Vector3 SumNear(const std::vector<Vector3>& directions, const Vector3& center, double nearness)
{
  Vector3 sum{};
  for (const Vector3& direction : directions)
  {
    if (Dot(direction, center) >= nearness)
    {
      sum = Moved(sum, direction);
    }
  }
  return sum;
}
}

Background::Background(const VectorSamples& vectors)
{
  constexpr std::size_t enough = 1000;
  std::vector<Vector3> surface = DirectionsOnSurface(vectors, 64);
  if (surface.size() < enough)
  {
    surface = DirectionsOnSurface(vectors, std::numeric_limits<std::int64_t>::max());
  }
  if (surface.empty())
  {
    throw UsageError(Message("expected a magnetic body, found that ",
      Quoted(vectors.GetArray().name), " is zero everywhere; choose other Vectors"));
  }
  const Vector3 sum = SumNear(surface, {}, 0);
  uniformity = LengthOf(sum) / static_cast<double>(surface.size());
  direction = uniformity > 1e-3 ? Normalized(sum) : Vector3{};

  // A tilted rim, or the ends of a tube, pull the mean aside. So it is taken again over ever
  // narrower cones, while those hold a good part of the surface.
  for (const double nearness : { 0.5, 0.9, 0.99 })
  {
    const Vector3 inCone = SumNear(surface, direction, nearness);
    if (LengthOf(inCone) > 0.3 * static_cast<double>(surface.size()))
    {
      direction = Normalized(inCone);
    }
  }
  // What is left of a small tilt comes from the texture's tails, and would vary from frame to
  // frame.
  constexpr double cosineOfFiveDegrees = 0.9962;
  for (int axis = 0; axis < 3; ++axis)
  {
    if (std::abs(direction[axis]) > cosineOfFiveDegrees)
    {
      const double sign = std::copysign(1.0, direction[axis]);
      direction = {};
      direction[axis] = sign;
    }
  }
}
}
