// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/Objects.h"

#include "Core/IO/Input.h"
#include "Core/IO/Open.h"

#include <algorithm>

namespace fieldreaders::dx
{
bool Object::HoldsNumbers() const
{
  return (As<Stored>() != nullptr && !As<Stored>()->holdsStrings) || As<Regular>() != nullptr ||
    As<ProductOfTerms>() != nullptr;
}

std::uint64_t Object::Items() const
{
  if (const auto* stored = As<Stored>())
  {
    return stored->items;
  }
  if (const auto* regular = As<Regular>())
  {
    return regular->term.count;
  }
  std::uint64_t items = 1;
  if (const auto* product = As<ProductOfTerms>())
  {
    for (const ObjectPtr& term : product->terms)
    {
      items = SaturatingProduct(items, term->Items());
    }
  }
  else if (const auto* grid = As<Grid>())
  {
    for (const std::int64_t count : grid->counts)
    {
      items = SaturatingProduct(items, count);
    }
  }
  return items;
}

std::string Object::Attribute(const std::string& name) const
{
  const auto found = attributes.find(name);
  return found == attributes.end() ? std::string() : found->second;
}

ObjectPtr Object::Component(const std::string& name) const
{
  const std::vector<Link>& links = As<Container>()->links;
  const auto found =
    std::find_if(links.rbegin(), links.rend(), [&](const Link& link) { return link.name == name; });
  return found == links.rend() ? nullptr : found->target;
}

Error Object::ErrorAt(const std::string& cause) const
{
  return Open(source)->ErrorAtLine(
    offset, id.empty() ? cause : Message("object ", isNamed ? Quoted(id) : id, ": ", cause));
}
}
