// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Magnetism_Cores_h
#define FieldReaders_Analyses_Magnetism_Cores_h

#include "Analyses/Magnetism/DirectionGrid.h"

namespace fieldreaders
{
/// The core of a skyrmion, a vortex or an antivortex in one frame. Lengths are the mesh's.
struct Core
{
  Vector3 position{};
  std::int64_t layer = 0;
  /// That of a circle with the area of the line mz = 0 round it. NaN if there is no such line.
  double radius = 0;
  /// About how far it reaches, even if it has no radius.
  double size = 0;
  /// The sign of mz at its center.
  int polarity = 0;
  /// How often the in-plane direction turns on a way round it: -1 for an antivortex.
  int winding = 0;
};

/// The cores in one layer of a whole image. Here mz is the component along the normal.
std::vector<Core> FindCores(const VectorSamples& vectors, LayerAxes axes, std::int64_t layer);
}

#endif
