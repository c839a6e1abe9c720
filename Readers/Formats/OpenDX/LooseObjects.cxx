// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/LooseObjects.h"

#include <deque>

namespace fieldreaders::dx
{
namespace
{
struct Loose
{
  std::deque<ObjectPtr> grids;
  std::deque<ObjectPtr> connections;
  std::deque<ObjectPtr> arrays;
};

Loose FindLoose(const Document& document)
{
  Loose loose;
  for (const ObjectPtr& object : document.objects)
  {
    if (object->isUsed)
    {
      continue;
    }
    if (object->As<ProductOfTerms>() != nullptr)
    {
      loose.grids.push_back(object);
    }
    else if (object->As<Grid>() != nullptr || !object->Attribute("element type").empty())
    {
      loose.connections.push_back(object);
    }
    else if (object->HoldsNumbers())
    {
      loose.arrays.push_back(object);
    }
  }
  return loose;
}

bool Fits(const Object& array, const Object& field)
{
  const ObjectPtr connections = field.Component("connections");
  std::uint64_t cells = connections ? connections->Items() : 0;
  if (connections && connections->As<Grid>() != nullptr)
  {
    cells = 1;
    for (const std::int64_t count : connections->As<Grid>()->counts)
    {
      cells = SaturatingProduct(cells, std::max<std::int64_t>(count - 1, 1));
    }
  }
  return array.Items() == field.Component("positions")->Items() ||
    (connections && array.Items() == cells);
}

void Adopt(Object& field, const std::string& name, std::deque<ObjectPtr>& candidates)
{
  if (candidates.empty() || field.Component(name))
  {
    return;
  }
  std::get<Container>(field.content).links.push_back({ name, 0, candidates.front() });
  candidates.pop_front();
}

void Complete(Object& field, Loose& loose)
{
  Adopt(field, "positions", loose.grids.empty() ? loose.arrays : loose.grids);
  Adopt(field, "connections", loose.connections);
  if (!field.Component("positions") || field.Component("data") || loose.arrays.empty())
  {
    return;
  }
  // An array that cannot be the data is passed over, unless it is the only hope and so worth an
  // error.
  while (loose.arrays.size() > 1 && !Fits(*loose.arrays.front(), field))
  {
    loose.arrays.pop_front();
  }
  if (field.As<Container>()->links.size() <= 2)
  {
    Adopt(field, "data", loose.arrays);
  }
}

ObjectPtr FieldOfGrid(Loose& loose)
{
  const Object& grid = *loose.grids.front();
  auto field = std::make_shared<Object>();
  field->source = grid.source;
  field->offset = grid.offset;
  std::vector<Link>& links = field->content.emplace<Container>().links;
  Adopt(*field, "positions", loose.grids);
  Adopt(*field, "connections", loose.connections);
  std::vector<Link> data;
  for (const ObjectPtr& array : loose.arrays)
  {
    if (Fits(*array, *field))
    {
      data.push_back({ array->isNamed ? array->id : "data", 0, array });
    }
  }
  if (data.empty())
  {
    throw grid.ErrorAt(Message("the file is cut short: expected a field, or an array of ",
      Amount(grid.Items()), " items for this grid, found neither"));
  }
  links.insert(links.end(), data.begin(), data.end());
  return field;
}
}

void AdoptLooseObjects(Document& document)
{
  Loose loose = FindLoose(document);
  bool hasContainer = false;
  for (const ObjectPtr& object : document.objects)
  {
    hasContainer = hasContainer || object->As<Container>() != nullptr;
    if (object->IsA(Container::Kind::Field))
    {
      Complete(*object, loose);
    }
  }
  if (!hasContainer && !loose.grids.empty())
  {
    document.objects.push_back(FieldOfGrid(loose));
  }
}
}
