// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OpenDX_Blocks_h
#define FieldReaders_Formats_OpenDX_Blocks_h

#include "Formats/OpenDX/Geometry.h"
#include "Formats/OpenDX/Steps.h"
#include "Model/Frame.h"

namespace fieldreaders::dx
{
/// Makes blocks of fields. It remembers meshes, which the steps of a series share.
class BlockMaker
{
public:
  explicit BlockMaker(Quantity stated)
    : Stated(std::move(stated))
  {
  }

  /// One block for each distinct mesh, in order of first appearance.
  std::vector<Block> Make(const std::vector<NamedField>& fields);

private:
  using MeshObjects = std::pair<const Object*, const Object*>;

  MeshObjects MeshOf(const NamedField& named);
  std::size_t FingerprintOf(const Object* object);
  Block MakeBlock(const std::vector<NamedField>& fields);

  Quantity Stated;
  std::map<std::pair<const Object*, Transform>, ObjectPtr> MovedPositions;
  std::map<MeshObjects, Geometry> Geometries;
  std::map<const Object*, std::size_t> Fingerprints;
};
}

#endif
