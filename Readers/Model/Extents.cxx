// SPDX-License-Identifier: BSD-3-Clause
#include "Model/Extents.h"

#include <algorithm>

namespace fieldreaders
{
namespace
{
/// Headers round their numbers.
constexpr double Slack = 0.01;

/// Negative for a gap.
double SharedLength(const Extents& a, const Extents& b, int axis)
{
  return std::min(a.high[axis], b.high[axis]) - std::max(a.low[axis], b.low[axis]);
}
}

std::optional<Extents> ExtentsOf(const Mesh& mesh)
{
  const auto* uniform = std::get_if<Uniform>(&mesh);
  const auto* rectilinear = std::get_if<Rectilinear>(&mesh);
  if (uniform == nullptr && rectilinear == nullptr)
  {
    return std::nullopt;
  }
  const Index3 points = SampleCounts(mesh, Centering::Point);
  Extents extents;
  for (int axis = 0; axis < 3; ++axis)
  {
    const std::int64_t last = points[axis] - 1;
    const auto at = [&](std::int64_t index)
    {
      index = std::clamp<std::int64_t>(index, 0, last);
      return uniform != nullptr
        ? uniform->origin[axis] + uniform->spacing[axis] * static_cast<double>(index)
        : (*rectilinear->axes[axis])[index];
    };
    extents.low[axis] = at(0);
    extents.high[axis] = at(last);
    extents.step[axis] = std::max(at(1) - at(0), at(last) - at(last - 1));
  }
  return extents;
}

bool Touch(const Extents& a, const Extents& b)
{
  for (int axis = 0; axis < 3; ++axis)
  {
    if (-SharedLength(a, b, axis) > (1 + Slack) * std::max(a.step[axis], b.step[axis]))
    {
      return false;
    }
  }
  return true;
}

bool Overlap(const Extents& a, const Extents& b)
{
  for (int axis = 0; axis < 3; ++axis)
  {
    const double step = std::max(a.step[axis], b.step[axis]);
    const double shortest = std::min(a.high[axis] - a.low[axis], b.high[axis] - b.low[axis]);
    const double ghosts = std::min((2 + Slack) * step, shortest / 4);
    const double shared = SharedLength(a, b, axis);
    if (shortest == 0 ? shared < 0 : shared <= ghosts)
    {
      return false;
    }
  }
  return true;
}
}
