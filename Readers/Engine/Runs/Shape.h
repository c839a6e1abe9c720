// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Runs_Shape_h
#define FieldReaders_Engine_Runs_Shape_h

#include "Model/Frame.h"

#include <unordered_map>

namespace fieldreaders
{
/// The blocks of a frame without their values: all that a list of steps needs to know of it.
struct Shape
{
  explicit Shape(const std::vector<Block>& described);

  bool HasMeshesOf(const Shape& other) const;
  /// Whether a pipeline that was told of the one can take the other.
  bool LooksLike(const Shape& other) const;
  bool operator==(const Shape& other) const { return HasMeshesOf(other) && LooksLike(other); }

  std::vector<Block> blocks;
  /// Where the positions and connections of the blocks lie. Meshes that keep them in different
  /// places may differ.
  std::string positions;
};

using ShapePtr = std::shared_ptr<const Shape>;

/// Whether they have the same kind and counts, and images the same place.
bool HaveOneGrid(const Mesh& a, const Mesh& b);

/// Keeps each distinct shape once, so that frames of one shape have one pointer.
class ShapePool
{
public:
  ShapePtr For(const std::vector<Block>& blocks);

private:
  std::unordered_multimap<std::size_t, ShapePtr> Known;
};
}

#endif
