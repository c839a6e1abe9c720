// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Molecules_Molecule_h
#define FieldReaders_Analyses_Molecules_Molecule_h

#include "Model/Operand.h"

namespace fieldreaders
{
enum class SurfaceKind
{
  /// Where the center of a probe touches the atoms.
  Accessible,
  /// What no part of the probe can reach.
  Excluded
};

/// Triangles with normals, and the arrays of the nearest atom. The accessible surface gets no
/// strings.
DataSet SurfaceOfMolecule(
  const DataSet& atoms, SurfaceKind kind, const Options& options, const Job& job);

/// `own`, and the options that SurfaceOfMolecule takes.
OptionTable WithSurfaceOptions(OptionTable own);

/// Throws on all processes if several have atoms.
void RequireWholeMolecule(const DataSet& atoms, const Ranks& ranks);
}

#endif
