// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Numerics_Helicity_h
#define FieldReaders_Analyses_Numerics_Helicity_h

#include "Core/Progress.h"
#include "Model/Box.h"

#include <vector>

namespace fieldreaders
{
/// A field F on a periodic grid of cubes, as the flux through each cube's three lower faces.
struct FaceFluxes
{
  /// Zero, on at least so many cubes. Throws if it, or its helicity, would not fit into memory.
  explicit FaceFluxes(const Index3& fewest);

  /// How many cubes have a net flux of more than 1/2, inward or outward.
  std::int64_t CountSources() const;

  /// The integral of F . A, where curl A = F. It does not depend on the sizes of the cubes.
  double Helicity(const Progress& progress) const;

  Index3 counts{};
  /// By the axis that is normal to the faces.
  std::array<std::vector<float>, 3> across;
};
}

#endif
