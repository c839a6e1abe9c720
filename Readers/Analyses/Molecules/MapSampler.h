// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Molecules_MapSampler_h
#define FieldReaders_Analyses_Molecules_MapSampler_h

#include "Analyses/Molecules/CellWeights.h"
#include "Model/Operand.h"

#include <cmath>

namespace fieldreaders
{
/// What is known of a map at one place.
struct MapSample
{
  double value = NAN;
  /// The volume of the box round the cell that gave the value.
  double cellVolume = HUGE_VAL;

  /// The finer cell holds. Of two that are alike, the first does.
  void Offer(const MapSample& other)
  {
    if (other.cellVolume < 0.999 * cellVolume && !std::isnan(other.value))
    {
      *this = other;
    }
  }
};

/// Interpolates the scalars of a mesh of any kind at `places`, and offers each result to its
/// sample. Values on cells hold throughout their cell. Hidden cells give nothing. Throws if the
/// mesh has no volume, or cells of another shape than IsSolidCell takes.
void SampleMap(const DataSet& mesh, const PlacedArray& scalars, const std::vector<Vector3>& places,
  const Progress& progress, std::vector<MapSample>& samples);
}

#endif
