// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Display_MeshPicture_h
#define FieldReaders_Engine_Display_MeshPicture_h

#include "Engine/Display/Distribution.h"
#include "Engine/Display/MeshGeometry.h"
#include "Engine/Display/Picture.h"

namespace fieldreaders
{
/// All that the picture of a mesh depends on.
struct ShownMesh
{
  const DataSet& data;
  const MeshGeometry& geometry;
  /// The array that Apply colors it by, and the one that it is colored by.
  const std::optional<PlacedArray>& usual;
  const std::optional<PlacedArray>& shown;
  /// Of the one that is shown.
  const Distribution& values;
  const DisplayState& state;
  /// It has no other blocks.
  bool isLone;
};

/// All but the colors. All processes must call it.
Picture MeshPicture(const ShownMesh& mesh, const Ranks& ranks);

/// Makes a plane whose axes are different quantities fill the view. The view's axes tell its true
/// numbers.
void StretchPlane(const MeshGeometry& plane, Picture& picture);
}

#endif
