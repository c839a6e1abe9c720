// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Filters_ArrowPlaces_h
#define FieldReaders_Filters_ArrowPlaces_h

#include "Filters/Ranks.h"
#include "Filters/VectorSamples.h"

#include <vector>

namespace fieldreaders
{
/// Evenly spread samples that have a direction.
struct ArrowPlaces
{
  std::vector<vtkIdType> samples;
  std::vector<Vector3> centres;
  double length = 0;
};

/// What all pieces of the input must agree on.
struct ArrowRegion
{
  ArrowRegion(vtkDataSet* data, const VectorSamples& vectors, const Ranks& ranks);

  Vector3 low{};
  Vector3 size{};
  /// The samples of a whole image.
  Box indices;
};

/// About `alongLongest` of them along the longest axis. On a film they lie above its top face.
ArrowPlaces PlaceArrows(
  vtkDataSet* data, const VectorSamples& vectors, const ArrowRegion& region, int alongLongest);
}

#endif
