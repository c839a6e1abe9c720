// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/Blocks.h"

#include "Core/Text/Strings.h"
#include "Formats/OpenDX/Items.h"
#include "Model/Names.h"
#include "Values/ValueReader.h"

#include <algorithm>

namespace fieldreaders::dx
{
namespace
{
enum class Use
{
  None,
  Data,
  Appearance,
  Mask
};

Use UseOf(const Link& component)
{
  const bool isUnused = IsOneOf(component.name,
    { "positions", "connections", "box", "neighbors", "data statistics", "color map",
      "opacity map" });
  if (isUnused || !component.target->HoldsNumbers())
  {
    return Use::None;
  }
  if (component.name == "invalid positions" || component.name == "invalid connections")
  {
    return Use::Mask;
  }
  const bool isAppearance = IsOneOf(component.name,
    { "colors", "front colors", "back colors", "opacities", "normals", "tangents", "binormals" });
  return isAppearance ? Use::Appearance : Use::Data;
}

void RefuseUnsupported(const Object& field)
{
  for (const char* name : { "faces", "loops", "edges", "polylines" })
  {
    if (field.Component(name))
    {
      throw field.ErrorAt(
        "faces, loops, edges and polylines are not supported: expected connections, or none");
    }
  }
  const ObjectPtr data = field.Component("data");
  if (data && !data->HoldsNumbers())
  {
    throw data->ErrorAt("expected data of numbers, found strings or another kind of object");
  }
}

/// Nothing if the array has neither one item for each point nor one for each cell.
std::optional<Centering> CenteringOf(const Object& array, const Geometry& geometry)
{
  const std::string dependency = Lower(array.Attribute("dep"));
  for (const Centering centering : { Centering::Point, Centering::Cell })
  {
    const bool isAllowed = dependency.empty() ||
      dependency == (centering == Centering::Point ? "positions" : "connections");
    if (isAllowed && array.Items() == geometry.LayoutOf(centering).covers.Size())
    {
      return centering;
    }
  }
  return std::nullopt;
}

Error Misfit(const Object& array, const Geometry& geometry)
{
  const std::string dependency = array.Attribute("dep");
  return array.ErrorAt(Message("expected ", geometry.LayoutOf(Centering::Point).covers.Size(),
    " items for the positions or ", geometry.LayoutOf(Centering::Cell).covers.Size(),
    " for the connections, found ", Amount(array.Items()),
    dependency.empty() ? "" : " that depend on " + Quoted(dependency)));
}

Array ListedMask(const Object& list, const Layout& layout)
{
  const Box all =
    Box::Range(0, static_cast<std::int64_t>(std::min(list.Items(), layout.covers.Size() + 1)));
  std::vector<double> samples = ValueReader().ReadNumbers(ItemsOf(list, { all }), all);
  for (const double sample : samples)
  {
    if (!(sample >= 0 && sample < static_cast<double>(layout.covers.Size())))
    {
      throw list.ErrorAt(Message(
        "index out of range: expected 0 to ", layout.covers.Size() - 1, ", found ", sample));
    }
  }
  std::sort(samples.begin(), samples.end());
  Storage storage;
  storage.encoding = Marked{ Share(std::move(samples)) };
  storage.layout = layout;
  Array mask = ArrayOf(storage);
  mask.type = ScalarType::UInt8;
  return mask;
}

Array MaskOf(const Link& component, const Geometry& geometry)
{
  const Object& flags = *component.target;
  const Centering centering =
    component.name == "invalid positions" ? Centering::Point : Centering::Cell;
  const Layout layout = geometry.LayoutOf(centering);
  const bool isList = flags.Attribute("dep").empty() &&
    (!flags.Attribute("ref").empty() || flags.Items() != layout.covers.Size());
  if (!isList && flags.Items() != layout.covers.Size())
  {
    throw Misfit(flags, geometry);
  }
  Array mask = isList ? ListedMask(flags, layout) : ItemsOf(flags, layout);
  if (mask.width != 1)
  {
    throw flags.ErrorAt(
      Message("expected one flag for each item of ", component.name, ", found ", mask.width));
  }
  mask.centering = centering;
  return mask;
}

/// A field's `data` comes before its other components.
std::vector<Link> ComponentsOf(const Object& field, Use use)
{
  const std::vector<Link>& all = field.As<Container>()->links;
  std::vector<Link> links;
  std::copy_if(all.begin(), all.end(), std::back_inserter(links),
    [&](const Link& link) { return UseOf(link) == use; });
  std::stable_partition(
    links.begin(), links.end(), [](const Link& link) { return link.name == "data"; });
  return links;
}

void AddArrays(const Object& field, Use use, const std::string& dataName, const Geometry& geometry,
  std::vector<Array>& arrays)
{
  for (const Link& component : ComponentsOf(field, use))
  {
    const Object& items = *component.target;
    const std::optional<Centering> centering = CenteringOf(items, geometry);
    if (!centering && component.name == "data")
    {
      throw Misfit(items, geometry);
    }
    if (!centering)
    {
      continue;
    }
    Array& array = arrays.emplace_back(ItemsOf(items, geometry.LayoutOf(*centering)));
    array.name = component.name == "data" || component.name.empty() ? dataName : component.name;
    array.unit = items.Attribute("units");
    array.centering = *centering;
  }
}
}

BlockMaker::MeshObjects BlockMaker::MeshOf(const NamedField& named)
{
  const Object& field = *named.field;
  RefuseUnsupported(field);
  if (!field.Component("positions"))
  {
    throw field.ErrorAt("expected a field with positions, found none");
  }
  const Object* positions = field.Component("positions").get();
  if (named.transform)
  {
    ObjectPtr& moved = this->MovedPositions[{ positions, *named.transform }];
    moved = moved ? moved : Transformed(*positions, *named.transform);
    positions = moved.get();
  }
  return { positions, field.Component("connections").get() };
}

std::size_t BlockMaker::FingerprintOf(const Object* object)
{
  if (object != nullptr && this->Fingerprints.count(object) == 0)
  {
    this->Fingerprints[object] = Fingerprint(*object);
  }
  return this->Fingerprints[object];
}

Block BlockMaker::MakeBlock(const std::vector<NamedField>& fields)
{
  const MeshObjects objects = this->MeshOf(fields.front());
  if (this->Geometries.count(objects) == 0)
  {
    this->Geometries.emplace(objects, MakeGeometry(*objects.first, objects.second));
  }
  const Geometry& geometry = this->Geometries.at(objects);

  Block block;
  block.name = fields.front().name;
  block.mesh = geometry.mesh;
  for (const auto& [field, name, transform] : fields)
  {
    const std::string& given = this->Stated.name.empty() ? name : this->Stated.name;
    AddArrays(*field, Use::Data, given.empty() ? "data" : given, geometry, block.arrays);
    for (const Link& component : ComponentsOf(*field, Use::Mask))
    {
      block.masks.push_back(MaskOf(component, geometry));
    }
  }
  if (block.arrays.size() == 1 && block.arrays.front().unit.empty())
  {
    block.arrays.front().unit = this->Stated.unit;
  }
  for (const NamedField& named : fields)
  {
    AddArrays(*named.field, Use::Appearance, "", geometry, block.arrays);
  }
  UniqueNames names;
  for (Array& array : block.arrays)
  {
    array.name = names.Take(array.name);
  }
  MakeAscending(block);
  return block;
}

std::vector<Block> BlockMaker::Make(const std::vector<NamedField>& fields)
{
  const auto sharesFirstMesh = [&](const NamedField& named)
  { return this->MeshOf(named) == this->MeshOf(fields.front()); };
  if (std::all_of(fields.begin(), fields.end(), sharesFirstMesh))
  {
    return { this->MakeBlock(fields) };
  }

  std::map<std::pair<std::size_t, std::size_t>, std::size_t> groupOfMesh;
  std::vector<std::vector<NamedField>> groups;
  for (const NamedField& named : fields)
  {
    const auto [positions, connections] = this->MeshOf(named);
    const auto [place, isNew] = groupOfMesh.try_emplace(
      { this->FingerprintOf(positions), this->FingerprintOf(connections) }, groups.size());
    if (isNew)
    {
      groups.emplace_back();
    }
    groups[place->second].push_back(named);
  }
  std::vector<Block> blocks;
  blocks.reserve(groups.size());
  for (const std::vector<NamedField>& group : groups)
  {
    blocks.push_back(this->MakeBlock(group));
  }
  return blocks;
}
}
