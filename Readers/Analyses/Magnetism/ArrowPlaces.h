// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Magnetism_ArrowPlaces_h
#define FieldReaders_Analyses_Magnetism_ArrowPlaces_h

#include "Analyses/Numerics/VectorSamples.h"

namespace fieldreaders
{
/// Evenly spread samples that have a direction.
struct ArrowPlaces
{
  std::vector<std::int64_t> samples;
  std::vector<Vector3> centers;
  double length = 0;
  /// The arrows lie in or above a surface that has their own colors.
  bool areOnSurface = false;
};

/// About `alongLongest` of them along the longest axis. Those of a film, or of each layer of a thin
/// stack, lie above its top face. The pieces together give what the whole would.
ArrowPlaces PlaceArrows(
  const DataSet& data, const VectorSamples& vectors, int alongLongest, const Ranks& ranks);
}

#endif
