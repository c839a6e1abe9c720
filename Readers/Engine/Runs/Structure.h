// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Runs_Structure_h
#define FieldReaders_Engine_Runs_Structure_h

#include "Model/Frame.h"

#include <unordered_map>

namespace fieldreaders
{
/// The blocks of a frame without their values: all that a list of steps needs to know of it.
struct Structure
{
  explicit Structure(const std::vector<Block>& described);

  bool HasMeshesOf(const Structure& other) const;
  /// Whether a pipeline that was told of the one can take the other.
  bool LooksLike(const Structure& other) const;
  bool operator==(const Structure& other) const { return HasMeshesOf(other) && LooksLike(other); }

  std::vector<Block> blocks;
  /// Where the positions and connections of the blocks lie. Meshes that keep them in different
  /// places may differ.
  std::string positions;
};

using StructurePtr = std::shared_ptr<const Structure>;

/// Whether they have the same kind and counts, and images the same place.
bool HaveOneGrid(const Mesh& a, const Mesh& b);

/// Keeps each distinct structure once, so that frames of one structure have one pointer.
class StructurePool
{
public:
  StructurePtr For(const std::vector<Block>& blocks);

private:
  std::unordered_multimap<std::size_t, StructurePtr> Known;
};
}

#endif
