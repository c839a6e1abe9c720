// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Molecules_CellWeights_h
#define FieldReaders_Analyses_Molecules_CellWeights_h

#include "Model/Box.h"

#include <optional>
#include <vector>

namespace fieldreaders
{
/// Of the corners of a cell, in their order.
using CornerWeights = std::array<double, 8>;

/// Trilinear, for the corners of a box in the order of a grid. `within` is from 0 to 1 along each
/// axis.
CornerWeights WeightsInBox(const Vector3& within);

/// Whether WeightsInCell takes so many corners: those of a tetrahedron, a pyramid, a wedge or a
/// hexahedron.
constexpr bool IsSolidCell(std::size_t corners)
{
  return corners == 4 || corners == 5 || corners == 6 || corners == 8;
}

/// The weights that interpolate at `place`. Nothing if it lies outside the cell, or if that is
/// flat. A hexahedron's corners may go round its faces, or follow a grid.
std::optional<CornerWeights> WeightsInCell(
  const std::vector<Vector3>& corners, const Vector3& place);
}

#endif
