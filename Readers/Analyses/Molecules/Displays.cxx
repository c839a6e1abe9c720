// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Molecules/Displays.h"

#include "Core/Text/Strings.h"
#include "Engine/Display/ColorMaps.h"

namespace fieldreaders
{
namespace
{
/// Close to a molecule the potential is stronger than in the solvent, whose range is 1 kT/e.
void ColorSurfacePotential(
  const DataArray& array, const Distribution& /*values*/, ColorScale& colors)
{
  if (array.unit == "kT/e" || Contains(array.name, "(kT/e)"))
  {
    colors.range = { -5, 5 };
  }
}
}

DefaultDisplay MolecularPotentialDisplay()
{
  return { "", nullptr, ColorSurfacePotential };
}
}
