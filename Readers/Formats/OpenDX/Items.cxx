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

Term TransformedTerm(
  const Object& positions, const Term& term, const Transform& transform, bool isShifted)
{
  const std::size_t width = term.origin.size();
  if (width > 3)
  {
    throw positions.ErrorAt(
      Message("expected positions of at most three dimensions, found ", width));
  }
  const auto turned = [&](const double* numbers, bool shifts)
  {
    Vector3 vector{};
    std::copy_n(numbers, width, vector.begin());
    vector = shifts ? transform.Move(vector) : transform.Turn(vector);
    return std::vector<double>(vector.begin(), vector.end());
  };
  Term result{ term.count, turned(term.origin.data(), isShifted && !term.listed),
    turned(term.delta.data(), false), nullptr };
  if (term.listed)
  {
    std::vector<double> listed;
    for (std::size_t at = 0; at < term.listed->size(); at += width)
    {
      const std::vector<double> item = turned(term.listed->data() + at, isShifted);
      listed.insert(listed.end(), item.begin(), item.end());
    }
    result.listed = Share(std::move(listed));
  }
  return result;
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

ObjectPtr Transformed(const Object& positions, const Transform& transform)
{
  auto moved = std::make_shared<Object>(positions);
  if (!positions.HoldsNumbers() || positions.Items() == 0)
  {
    return moved;
  }
  ProductOfTerms product;
  for (const Term& term : TermsOf(positions))
  {
    const Term turned = TransformedTerm(positions, term, transform, product.terms.empty());
    product.terms.push_back(std::make_shared<Object>());
    product.terms.back()->content = Regular{ turned, ScalarType::Float64 };
  }
  const SharedNumbers listed = product.terms.front()->As<Regular>()->term.listed;
  if (positions.As<Stored>() != nullptr && listed)
  {
    std::get<Stored>(moved->content).storage = ArrayOf(*listed, 3).storages.front();
  }
  else
  {
    moved->content = product;
  }
  return moved;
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
