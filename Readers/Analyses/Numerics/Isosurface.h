// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Numerics_Isosurface_h
#define FieldReaders_Analyses_Numerics_Isosurface_h

#include "Model/Box.h"

#include <vector>

namespace fieldreaders
{
/// The triangles that part the positive values of a box of grid points from the others. Boxes that
/// share a plane of values fit together without holes. A cube with NaN at a corner is left out.
struct Isosurface
{
  /// A vertex lies on the grid's edge from `point` along `axis`.
  struct Vertex
  {
    /// In the box, x fastest.
    std::int32_t point;
    std::int32_t axis;
    /// Of the edge's length.
    float share;
  };

  Isosurface(const std::vector<float>& values, const Index3& counts);

  std::vector<Vertex> vertices;
  /// Counter-clockwise as seen from the side that is not positive.
  std::vector<std::int32_t> corners;
};
}

#endif
