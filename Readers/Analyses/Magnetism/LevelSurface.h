// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Magnetism_LevelSurface_h
#define FieldReaders_Analyses_Magnetism_LevelSurface_h

#include "Analyses/Numerics/VectorSamples.h"

namespace fieldreaders
{
/// The triangles on which the unit vectors of an image have a given component along a direction.
/// They lie between the samples, and end one sample before an empty one.
struct LevelSurface
{
  /// `direction` is a unit vector.
  LevelSurface(
    const VectorSamples& vectors, const Vector3& direction, double level, const Progress& progress);

  /// It lies between a sample and the next one along `axis`.
  struct Vertex
  {
    std::int64_t sample;
    int axis;
    float share;
  };

  std::vector<Vertex> vertices;
  /// By the image's indices, counter-clockwise as seen from the side of the larger component.
  std::vector<std::int64_t> corners;
};
}

#endif
