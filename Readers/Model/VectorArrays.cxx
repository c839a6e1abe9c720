// SPDX-License-Identifier: BSD-3-Clause
#include "Model/VectorArrays.h"

#include "Model/Names.h"

#include <algorithm>
#include <set>

namespace fieldreaders
{
namespace
{
/// Nothing unless all the scalars lie on points, or all on cells.
std::optional<Array> VectorOfScalars(const Block& block, const std::vector<std::size_t>& scalars)
{
  Array vector;
  static_cast<ArrayInfo&>(vector) = block.arrays[scalars.front()];
  vector.width = 3;
  for (const std::size_t index : scalars)
  {
    const Array& scalar = block.arrays[index];
    if (scalar.centering != vector.centering)
    {
      return std::nullopt;
    }
    for (Storage storage : scalar.storages)
    {
      storage.component = static_cast<int>(vector.components.size());
      vector.storages.push_back(std::move(storage));
    }
    vector.type = scalar.type == vector.type ? vector.type : ScalarType::Float64;
    vector.components.push_back(scalar.name);
  }
  if (scalars.size() == 2)
  {
    Storage& zeros = vector.storages.emplace_back();
    zeros.encoding = Computed{};
    zeros.component = 2;
    zeros.layout.covers = Box::Of(SampleCounts(block.mesh, vector.centering));
  }
  return vector;
}
}

void AddVectorArrays(Block& block)
{
  if (block.arrays.size() < 2 || std::holds_alternative<Rows>(block.mesh))
  {
    return;
  }
  UniqueNames taken;
  std::set<std::string> used;
  for (const Array& array : block.arrays)
  {
    taken.Take(array.name);
    used.insert(array.components.begin(), array.components.end());
  }
  std::vector<std::string> names;
  for (const Array& array : block.arrays)
  {
    names.push_back(
      array.width == 1 && !array.texts && used.count(array.name) == 0 ? array.name : "");
  }
  const Index3 points = SampleCounts(block.mesh, Centering::Point);
  const bool isFlatInZ = IsLattice(block.mesh) && points[1] > 1 && points[2] == 1;
  for (const VectorName& found : FindVectors(names, isFlatInZ))
  {
    if (std::optional<Array> vector = VectorOfScalars(block, found.components))
    {
      vector->name = taken.Take(found.name);
      block.arrays.push_back(std::move(*vector));
    }
  }
}
}
