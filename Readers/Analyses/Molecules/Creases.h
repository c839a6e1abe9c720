// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Molecules_Creases_h
#define FieldReaders_Analyses_Molecules_Creases_h

#include "Analyses/Molecules/Balls.h"
#include "Core/Progress.h"

namespace fieldreaders
{
/// Where a probe touches two atoms at once: the arcs in which their balls meet, outside all others.
/// A place inside the balls is nearest either to an arc, or to the sphere that it lies deepest in.
class Creases
{
public:
  Creases(const std::vector<Ball>& balls, const Progress& progress);

  /// Along all arcs, less than a grid step apart, and at their ends.
  const std::vector<Vector3>& Points() const { return this->Along; }

  /// Whether the point of a ball's sphere that is nearest to `place` lies outside all other balls.
  bool IsOpen(std::int32_t ball, const Vector3& place) const;

private:
  const std::vector<Ball>& Balls;
  std::vector<Vector3> Along;
  std::vector<char> IsExposed;
  /// The nearest first.
  std::vector<std::vector<std::int32_t>> Neighbors;
};
}

#endif
