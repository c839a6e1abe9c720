// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_Extents_h
#define FieldReaders_Model_Extents_h

#include "Model/Mesh.h"

namespace fieldreaders
{
/// The box that a grid fills.
struct Extents
{
  Vector3 low{};
  Vector3 high{};
  /// The longer of the steps at its two ends; 0 along an axis of one point.
  Vector3 step{};

  bool operator==(const Extents& other) const
  {
    return low == other.low && high == other.high && step == other.step;
  }
};

/// Only ascending uniform and rectilinear meshes tell theirs without being read.
std::optional<Extents> ExtentsOf(const Mesh& mesh);

/// Whether no more than one step lies between them: grids of points need share no plane.
bool Touch(const Extents& a, const Extents& b);

/// Whether they share more than the layer of ghosts that neighbors may have.
bool Overlap(const Extents& a, const Extents& b);
}

#endif
