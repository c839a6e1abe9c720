// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/Scope.h"

#include "Core/Limits.h"
#include "Core/Text/Strings.h"

#include <cstring>

namespace fieldreaders::dx
{
namespace
{
ObjectKey KeyOf(const Token& id)
{
  if (id.kind != Token::Kind::Number)
  {
    return id.text;
  }
  // As bits, all numbers have an order and are distinct, even nan and -0.
  std::uint64_t bits = 0;
  std::memcpy(&bits, &id.value, sizeof(bits));
  return bits;
}
}

void Scope::Define(const Token& id, const ObjectPtr& object)
{
  // Psi4 gives a grid's connections the number of its positions, and refers to them by the next.
  if (object->As<Grid>() != nullptr && id.kind == Token::Kind::Number)
  {
    const auto earlier = this->Result.byId.find(KeyOf(id));
    if (earlier != this->Result.byId.end() && earlier->second->As<ProductOfTerms>() != nullptr)
    {
      Token next = id;
      ++next.value;
      this->Result.byId.emplace(KeyOf(next), object);
      return;
    }
  }
  // Most files number their objects in rising order.
  this->Result.byId.insert_or_assign(this->Result.byId.end(), KeyOf(id), object);
}

ObjectPtr Scope::NewObject()
{
  this->Files.CountObject(this->In.GetInput(), this->In.Offset());
  auto object = std::make_shared<Object>();
  object->source = this->In.GetInput().GetSource();
  object->offset = this->In.Offset();
  return object;
}

bool Scope::ReadAttribute(Object& object)
{
  if (!this->In.Accept({ "attribute" }))
  {
    return false;
  }
  const std::string name = Lower(this->In.Name("the name of an attribute"));
  this->In.Accept({ "value" });
  if (this->In.Accept({ "string", "number" }))
  {
    object.attributes[name] = this->In.Name("the value of the attribute");
    while (this->In.IsAt(Token::Kind::String))
    {
      this->In.Next();
    }
  }
  else
  {
    this->ReadReference();
  }
  return true;
}

ObjectPtr Scope::ReadReference()
{
  this->In.Accept({ "value" });
  const Document* document = &this->Result;
  if (const std::uint64_t offset = this->In.Offset(); this->In.Accept({ "file" }))
  {
    document = &this->Files.DocumentAt(this->In.GetInput(), offset, this->In.FileName());
    if (!this->In.IsAtComma())
    {
      if (document->objects.empty())
      {
        throw this->In.GetInput().ErrorAtLine(
          offset, "expected an object in the file named here, found none");
      }
      return document->objects.back();
    }
  }
  const auto found = this->In.IsAt(Token::Kind::End) ? document->byId.end()
                                                     : document->byId.find(KeyOf(this->In.Peek()));
  ObjectPtr target = found != document->byId.end() ? found->second : this->BareValues;
  if (!target && this->In.IsAt(Token::Kind::End))
  {
    throw this->In.Unexpected("the ID of an object");
  }
  if (!target)
  {
    throw this->In.GetInput().ErrorAtLine(this->In.Offset(),
      Message("object ", Quoted(this->In.Peek().text),
        " not found: expected the ID of an earlier object, and no object can hold itself"));
  }
  this->In.Next();
  target->isUsed = true;
  return target;
}

ObjectPtr Scope::ReadPart(Object& owner)
{
  ObjectPtr part = this->ReadReference();
  owner.depth = std::max(owner.depth, part->depth + 1);
  owner.weight += part->weight;
  if (owner.depth > limits::Depth + 2)
  {
    throw owner.ErrorAt(
      Message("objects are nested too deeply: the limit of their depth is ", limits::Depth));
  }
  if (owner.weight > limits::Objects)
  {
    throw owner.ErrorAt(Message(
      "too many objects or members: the limit is ", limits::Objects, ", counted at each use"));
  }
  return part;
}
}
