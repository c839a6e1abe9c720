// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_VTK_Conversion_Names_h
#define FieldReaders_VTK_Conversion_Names_h

#include "Model/Mesh.h"

#include <vtkCellType.h>
#include <vtkDataSetAttributes.h>

// What VTK calls the model's kinds of things, in the order of their enumerations.
namespace fieldreaders::conversion
{
constexpr std::array<const char*, 7> Classes{ "vtkImageData", "vtkRectilinearGrid",
  "vtkStructuredGrid", "vtkUnstructuredGrid", "vtkPolyData", "vtkTable",
  "vtkPartitionedDataSetCollection" };

constexpr std::array<int, 6> CellTypes{ VTK_VERTEX, VTK_LINE, VTK_TRIANGLE, VTK_QUAD, VTK_TETRA,
  VTK_HEXAHEDRON };

constexpr std::array<int, 4> Attributes{ -1, vtkDataSetAttributes::SCALARS,
  vtkDataSetAttributes::VECTORS, vtkDataSetAttributes::NORMALS };

constexpr const char* ClassOf(MeshKind kind)
{
  return Classes[static_cast<std::size_t>(kind)];
}
}

#endif
