// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Molecules_DepthField_h
#define FieldReaders_Analyses_Molecules_DepthField_h

#include "Analyses/Molecules/Creases.h"

namespace fieldreaders
{
/// How deep the points of one tile lie inside a molecule, in grid steps. It is exact within a step
/// of the surface.
struct DepthField
{
  /// Of the solvent-accessible surface: the union of those balls that are `members`.
  DepthField(const Box& tilePoints, const std::vector<Ball>& balls,
    const std::vector<std::int32_t>& members);

  /// Turns it into that of the solvent-excluded surface, by taking out all that a probe can reach.
  /// `members` are the points of the creases that are near the tile.
  void Exclude(double probe, const Creases& creases, const std::vector<std::int32_t>& members);

  Box points;
  std::vector<float> depths;
  /// The ball that each point lies deepest in.
  std::vector<std::int32_t> owners;
};
}

#endif
