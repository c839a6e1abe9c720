// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Magnetism_ClosedContours_h
#define FieldReaders_Analyses_Magnetism_ClosedContours_h

#include "Analyses/Magnetism/DirectionGrid.h"

namespace fieldreaders
{
/// A place in a layer, in samples.
using LayerPoint = std::array<double, 2>;

/// A line of constant mz that goes counter-clockwise round a part of a layer.
struct ClosedContour
{
  bool Encloses(const LayerPoint& point) const;

  std::vector<LayerPoint> points;
  /// The corners of its bounding box.
  LayerPoint low{};
  LayerPoint high{};
  /// One of the samples within it.
  LayerPoint inside{};
  LayerPoint centroid{};
  double area = 0;
  /// How often the in-plane direction turns along the samples just outside.
  int winding = 0;
};

/// Those within which `sign` * mz exceeds `level`. A line that meets an empty sample is not closed,
/// and the layer must have a margin of those.
std::vector<ClosedContour> ClosedContours(const DirectionGrid& layer, int sign, double level);

/// 1 or -1 if the in-plane direction passes -x between two samples, counter-clockwise or clockwise,
/// and otherwise 0. Its sum along a closed path is the winding number.
inline int TurnBetween(const DirectionGrid& layer, std::int64_t from, std::int64_t to)
{
  const bool startsAbove = layer.y[from] > 0;
  if (startsAbove == (layer.y[to] > 0))
  {
    return 0;
  }
  const int sense = startsAbove ? 1 : -1;
  return sense * (layer.x[from] * layer.y[to] - layer.y[from] * layer.x[to]) > 0 ? sense : 0;
}
}

#endif
