// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_AVS_Geometry_h
#define FieldReaders_Formats_AVS_Geometry_h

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
Geometry MakeGeometry(
  const Field& field, const std::vector<Storage>& coordinates, bool irregularAsStructured);

/// A mesh of the right kind and size without reading any coordinates, if the header settles that.
std::optional<Mesh> SketchMesh(const Field& field, bool irregularAsStructured);
}

#endif
