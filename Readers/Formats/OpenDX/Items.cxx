// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/Items.h"

#include "Model/Mesh.h"
#include "Values/ValueReader.h"

namespace fieldreaders::dx
{
namespace
{
Term TermOf(const Object& array)
{
  if (const auto* regular = array.As<Regular>())
  {
    return regular->term;
  }
  const Stored& stored = *array.As<Stored>();
  const std::vector<double> zeros(stored.storage.width);
  std::vector<double> numbers = ValueReader().ReadNumbers(stored.storage);
  if (stored.isConstant)
  {
    return { stored.items, numbers, zeros, nullptr };
  }
  return { stored.items, zeros, zeros, Share(std::move(numbers)) };
}

ScalarType TypeOf(const Object& array)
{
  if (const auto* stored = array.As<Stored>())
  {
    return stored->storage.type;
  }
  return array.As<Regular>() != nullptr ? array.As<Regular>()->type : ScalarType::Float64;
}

template <class Number>
std::size_t HashOf(const std::vector<Number>& numbers)
{
  return std::hash<std::string_view>()(
    { reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(Number) });
}
}

std::vector<Term> TermsOf(const Object& array)
{
  const auto* product = array.As<ProductOfTerms>();
  if (product == nullptr)
  {
    return { TermOf(array) };
  }
  std::vector<Term> terms;
  for (const ObjectPtr& term : product->terms)
  {
    terms.push_back(TermOf(*term));
  }
  return terms;
}

Array ItemsOf(const Object& array, const Layout& layout)
{
  Storage storage;
  if (const auto* stored = array.As<Stored>(); stored != nullptr && !stored->isConstant)
  {
    storage = stored->storage;
  }
  else
  {
    const Computed& computed = storage.encoding.emplace<Computed>(Computed{ TermsOf(array) });
    for (const Term& term : computed.terms)
    {
      storage.width = std::max(storage.width, static_cast<int>(term.origin.size()));
    }
    storage.stride = storage.width;
  }
  storage.layout = layout;
  Array items = ArrayOf(storage);
  items.type = TypeOf(array);
  return items;
}

std::size_t Fingerprint(const Object& object)
{
  if (const auto* grid = object.As<Grid>())
  {
    return HashOf(grid->counts);
  }
  std::vector<std::size_t> parts{ std::hash<std::string>()(object.Attribute("element type")) };
  for (const Term& term : object.HoldsNumbers() ? TermsOf(object) : std::vector<Term>())
  {
    parts.insert(parts.end(),
      { static_cast<std::size_t>(term.count), HashOf(term.origin),
        HashOf(term.listed ? *term.listed : term.delta) });
  }
  return HashOf(parts);
}
}
