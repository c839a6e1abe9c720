// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/Structure.h"

#include "Model/Extents.h"

#include <algorithm>
#include <utility>

namespace fieldreaders
{
namespace
{
/// Drops the storages, and says where they were.
std::string TakePlaces(Array& array)
{
  std::string places;
  for (const Storage& storage : std::exchange(array.storages, {}))
  {
    const auto* text = std::get_if<Text>(&storage.encoding);
    places += Message(storage.source ? storage.source->path : "?", '\n', storage.offset, ' ',
      storage.first, ' ', text != nullptr ? text->skipLines : 0, '\n');
  }
  return places;
}

std::vector<Array> WithoutValues(const std::vector<Array>& arrays)
{
  std::vector<Array> bare;
  bare.reserve(arrays.size());
  for (const Array& array : arrays)
  {
    bare.push_back(
      { array, {}, array.texts ? std::make_shared<const std::vector<std::string>>() : nullptr });
  }
  return bare;
}

bool AreOneMesh(const Block& a, const Block& b)
{
  if (!HaveOneGrid(a.mesh, b.mesh) ||
    SampleCounts(a.mesh, Centering::Point) != SampleCounts(b.mesh, Centering::Point))
  {
    return false;
  }
  const auto* rectilinear = std::get_if<Rectilinear>(&a.mesh);
  return rectilinear == nullptr ||
    std::equal(rectilinear->axes.begin(), rectilinear->axes.end(),
      std::get<Rectilinear>(b.mesh).axes.begin(),
      [](const SharedNumbers& one, const SharedNumbers& other)
      { return one == other || *one == *other; });
}
}

bool HaveOneGrid(const Mesh& a, const Mesh& b)
{
  if (a.index() != b.index() || KindOf(a) != KindOf(b))
  {
    return false;
  }
  const auto* uniform = std::get_if<Uniform>(&a);
  return (!IsLattice(a) ||
           SampleCounts(a, Centering::Point) == SampleCounts(b, Centering::Point)) &&
    (uniform == nullptr ||
      (uniform->origin == std::get<Uniform>(b).origin &&
        uniform->spacing == std::get<Uniform>(b).spacing));
}

Structure::Structure(const std::vector<Block>& described)
{
  for (const Block& block : described)
  {
    Mesh& mesh = blocks
                   .emplace_back(Block{
                     "", block.mesh, WithoutValues(block.arrays), WithoutValues(block.masks), {} })
                   .mesh;
    if (auto* lattice = std::get_if<Curvilinear>(&mesh))
    {
      positions += TakePlaces(lattice->positions);
    }
    if (auto* listed = std::get_if<Unstructured>(&mesh))
    {
      positions += TakePlaces(listed->positions) +
        (listed->connections ? TakePlaces(*listed->connections) : "");
    }
  }
}

bool Structure::HasMeshesOf(const Structure& other) const
{
  return positions == other.positions &&
    std::equal(blocks.begin(), blocks.end(), other.blocks.begin(), other.blocks.end(), AreOneMesh);
}

bool Structure::LooksLike(const Structure& other) const
{
  return std::equal(blocks.begin(), blocks.end(), other.blocks.begin(), other.blocks.end(),
    [](const Block& a, const Block& b)
    { return HaveOneGrid(a.mesh, b.mesh) && a.arrays == b.arrays && a.masks == b.masks; });
}

StructurePtr StructurePool::For(const std::vector<Block>& blocks)
{
  Structure structure(blocks);
  std::size_t hash = std::hash<std::string>()(structure.positions);
  const auto mix = [&hash](const auto& value)
  { hash = hash * 31 + std::hash<std::decay_t<decltype(value)>>()(value); };
  for (const Block& block : structure.blocks)
  {
    const Extents extents = ExtentsOf(block.mesh).value_or(Extents());
    for (int axis = 0; axis < 3; ++axis)
    {
      mix(SampleCounts(block.mesh, Centering::Point)[axis]);
      mix(extents.low[axis]);
      mix(extents.high[axis]);
    }
    for (const Array& array : block.arrays)
    {
      mix(array.name);
    }
  }
  // A few tries are enough: structures that are not shared are merely never merged.
  auto [known, end] = this->Known.equal_range(hash);
  for (int tries = 0; known != end && tries < 16; ++known, ++tries)
  {
    if (*known->second == structure)
    {
      return known->second;
    }
  }
  return this->Known.emplace(hash, std::make_shared<const Structure>(std::move(structure)))->second;
}
}
