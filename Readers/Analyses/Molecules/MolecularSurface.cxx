// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Analysis.h"

#include "Analyses/Molecules/Molecule.h"

namespace fieldreaders
{
namespace
{
DataSet WrapAtoms(const std::vector<Operand>& inputs, const Options& options, const Job& job)
{
  RequireWholeMolecule(inputs.front().data, job.ranks);
  return SurfaceOfMolecule(
    inputs.front().data, static_cast<SurfaceKind>(options.Integer("Surface")), options, job);
}
}

Analysis MolecularSurface()
{
  const Option surface = Option::Choice("Surface", { "Solvent accessible", "Solvent excluded" },
    "Where the probe's center can go, or the smooth surface that the probe itself touches.");
  Analysis analysis{ "MolecularSurface", { "Input" }, WithSurfaceOptions({ surface }),
    Analysis::Output::Surface, WrapAtoms };
  analysis.help = "Gives the solvent-accessible or the solvent-excluded surface of the atoms, as "
                  "triangles with the arrays of the nearest atom.";
  return analysis;
}
}
