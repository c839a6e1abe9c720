// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Display_MeshGeometry_h
#define FieldReaders_Engine_Display_MeshGeometry_h

#include "Model/Operand.h"

namespace fieldreaders
{
/// What the mesh of all processes looks like.
struct MeshGeometry
{
  MeshGeometry(const std::vector<const DataSet*>& blocks, const Ranks& ranks);

  /// Of its bounds.
  Vector3 low{};
  Vector3 lengths{};
  /// The points along each axis of a lone grid, or zeros.
  Index3 counts{};
  double cells = 0;
  /// The most corners of any cell.
  int corners = 0;
  /// The axis across an image or a rectilinear grid that is at most one cell thick.
  std::optional<int> filmAxis;
  /// It lies in one plane, or is far thinner than it is wide.
  bool isFlat = false;

  /// Along how many axes it has a length.
  int Dimensions() const;
};

/// How much a point array varies on the outside of a mesh of hexahedra.
double SpanOnSkin(const DataSet& hexahedra, const DataArray& values);
}

#endif
