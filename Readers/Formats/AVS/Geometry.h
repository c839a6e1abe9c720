// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_AVS_Geometry_h
#define FieldReaders_Formats_AVS_Geometry_h

#include "Core/Warnings.h"
#include "Formats/AVS/Field.h"
#include "Model/Mesh.h"

namespace fieldreaders::avs
{
struct Geometry
{
  /// Its axes may still descend.
  Mesh mesh;
  /// How the values lie in it.
  Layout layout;
};

/// Reads the coordinates, unless the field is irregular. With none, positions come from the header.
Geometry MakeGeometry(const Field& field, const std::vector<Storage>& coordinates,
  bool irregularAsStructured, Warnings& warnings);
}

#endif
