// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Pipeline_Cells_h
#define FieldReaders_Pipeline_Cells_h

#include "Pipeline/DataArrays.h"

class vtkUnstructuredGrid;

namespace fieldreaders
{
/// The narrowest type that can count the corners of these cells, and these points.
ScalarType IndexType(std::uint64_t corners, std::uint64_t points);

/// Calls `visit` with the values of an array of an IndexType.
template <class Visitor>
auto WithIndices(vtkDataArray* array, Visitor&& visit)
{
  return array->GetDataTypeSize() == 4 ? visit(ValuesOf<int>(array))
                                       : visit(ValuesOf<long long>(array));
}

/// Gives `grid` cells of one shape. `corners` is of an IndexType, and in VTK's order.
void SetCells(vtkUnstructuredGrid* grid, CellShape shape, vtkDataArray* corners);

/// One vertex for each of `count` points.
DataArrayPtr VertexCorners(std::int64_t count);

/// Turns quads and hexahedra from grid order into VTK's, and mirrors the solids that are inside
/// out.
void OrderCorners(
  CellShape shape, vtkDataArray* corners, vtkDataArray* positions, const Progress& progress);

/// The cells between a lattice's points, in VTK's order. Axes of one point do not count.
std::pair<CellShape, DataArrayPtr> LatticeCells(const Index3& points, bool isLeftHanded);

/// Whether the triple products of a lattice's cells add up to less than 0.
bool IsLeftHanded(const Index3& points, vtkDataArray* positions);
}

#endif
