// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Magnetism_SolidAngles_h
#define FieldReaders_Analyses_Magnetism_SolidAngles_h

#include "Analyses/Magnetism/DirectionGrid.h"

namespace fieldreaders
{
/// For each i below `count`, adds to sums[i] the signed solid angle between the three directions
/// at `corners` + i, by the formula of Berg and Luescher. It is positive if they go round
/// counter-clockwise as seen from outside, and zero if one of them is empty.
void AddSolidAngles(
  const DirectionGrid& grid, const Index3& corners, std::int64_t count, double* sums);
}

#endif
