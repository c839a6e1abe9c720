// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OpenDX_Geometry_h
#define FieldReaders_Formats_OpenDX_Geometry_h

#include "Formats/OpenDX/Objects.h"
#include "Model/Mesh.h"

namespace fieldreaders::dx
{
struct Geometry
{
  /// Its axes may still descend.
  Mesh mesh;
  /// The mesh's axes, from the one that varies fastest in the file.
  std::array<int, 3> axes{ 0, 1, 2 };

  Layout LayoutOf(Centering centering) const
  {
    return { Box::Of(SampleCounts(mesh, centering)), axes, {} };
  }
};

/// `connections` may be null.
Geometry MakeGeometry(const Object& positions, const Object* connections);
}

#endif
