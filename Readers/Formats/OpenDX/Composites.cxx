// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/Composites.h"

#include "Core/Limits.h"

namespace fieldreaders::dx
{
namespace
{
std::vector<ObjectPtr> ReadTerms(Scope& file, Object& object)
{
  std::vector<ObjectPtr> terms;
  file.ReadClauses(object,
    [&]
    {
      const bool hasTerm = file.In.Accept({ "term" });
      if (hasTerm)
      {
        terms.push_back(file.ReadPart(object));
      }
      return hasTerm;
    });
  if (terms.empty())
  {
    throw file.In.Unexpected("a term");
  }
  return terms;
}

/// A number is a position, and no ID, if a reference follows it.
void ReadBarePosition(Tokens& tokens, Link& link)
{
  if (!tokens.IsAt(Token::Kind::Number))
  {
    return;
  }
  const std::uint64_t start = tokens.Offset();
  const double number = tokens.Number("position");
  if (tokens.IsAt({ "value", "file" }) || tokens.IsAt(Token::Kind::String) ||
    tokens.IsAt(Token::Kind::Number))
  {
    link.position = number;
  }
  else
  {
    tokens.JumpTo(start);
  }
}

Link ReadLink(Scope& file, Object& owner, std::size_t index, bool isInSeries)
{
  Link link{ "", static_cast<double>(index), nullptr };
  const auto readPosition = [&]
  {
    if (file.In.Accept({ "position" }))
    {
      link.position = file.In.Number("position");
    }
  };
  if (file.In.IsAt(Token::Kind::Number))
  {
    link.position = file.In.Number("the member");
  }
  else if (!file.In.IsAt({ "value" }))
  {
    link.name = file.In.Name("the name of a component or member");
  }
  if (isInSeries)
  {
    ReadBarePosition(file.In, link);
  }
  readPosition();
  link.target = file.ReadPart(owner);
  readPosition();
  return link;
}
}

void ReadProduct(Scope& file, Object& object)
{
  std::vector<ObjectPtr> terms;
  for (const ObjectPtr& term : ReadTerms(file, object))
  {
    if (!term->HoldsNumbers())
    {
      throw object.ErrorAt("expected terms that are arrays of numbers, found another object");
    }
    const auto* product = term->As<ProductOfTerms>();
    if (product != nullptr)
    {
      terms.insert(terms.end(), product->terms.begin(), product->terms.end());
    }
    else
    {
      terms.push_back(term);
    }
    if (terms.size() > limits::Depth)
    {
      throw object.ErrorAt(Message("too many terms: the limit is ", limits::Depth));
    }
  }
  object.content = ProductOfTerms{ terms };
}

void ReadMesh(Scope& file, Object& object)
{
  Grid grid;
  for (const ObjectPtr& term : ReadTerms(file, object))
  {
    const auto* part = term->As<Grid>();
    if (part == nullptr)
    {
      throw object.ErrorAt(
        "expected terms that are paths or grid connections, found another object");
    }
    grid.counts.insert(grid.counts.end(), part->counts.begin(), part->counts.end());
    if (grid.counts.size() > 3)
    {
      throw object.ErrorAt("expected at most three dimensions, found more");
    }
  }
  object.content = grid;
}

void ReadTransform(Scope& file, Object& object)
{
  Tokens& in = file.In;
  in.Accept({ "of" });
  Container container{ Container::Kind::Group, { { "", 0, file.ReadPart(object) } }, Transform() };
  const auto readVector = [&](Vector3& vector)
  {
    for (double& number : vector)
    {
      number = in.Number("the transform");
    }
  };
  bool hasRows = false;
  file.ReadClauses(object,
    [&]
    {
      if (in.Accept({ "times" }) || (!hasRows && in.IsAt(Token::Kind::Number)))
      {
        std::for_each(
          container.transform->rows.begin(), container.transform->rows.end(), readVector);
        hasRows = true;
        return true;
      }
      const bool hasShift = in.Accept({ "plus" }) || in.IsAt(Token::Kind::Number);
      if (hasShift)
      {
        readVector(container.transform->shift);
      }
      return hasShift;
    });
  object.content = std::move(container);
}

void ReadContainer(Scope& file, Object& object, Container::Kind kind)
{
  Container container{ kind, {} };
  file.ReadClauses(object,
    [&]
    {
      const bool hasLink =
        file.In.Accept({ kind == Container::Kind::Field ? "component" : "member" });
      if (hasLink)
      {
        container.links.push_back(
          ReadLink(file, object, container.links.size(), kind == Container::Kind::Series));
      }
      return hasLink;
    });
  object.content = std::move(container);
}
}
