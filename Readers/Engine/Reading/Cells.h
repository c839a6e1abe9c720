// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Reading_Cells_h
#define FieldReaders_Engine_Reading_Cells_h

#include "Model/DataSet.h"

namespace fieldreaders
{
/// Turns quads and hexahedra from grid order into the one that goes round their faces, and mirrors
/// the solids that are inside out.
void OrderCorners(
  CellShape shape, const DataArray& corners, const DataArray& positions, const Progress& progress);

/// Lists the cells between a lattice's points. Axes of one point do not count.
void SetLatticeCells(DataSet& data, const Index3& points, bool isLeftHanded, const Job& job);

/// Whether the triple products of a lattice's cells add up to less than 0.
bool IsLeftHanded(const Index3& points, const DataArray& positions);
}

#endif
