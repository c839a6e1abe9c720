// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/ArrayClauses.h"

#include "Core/Limits.h"
#include "Core/Text/Strings.h"

namespace fieldreaders::dx
{
Text TextRules()
{
  Text rules;
  rules.commasSeparate = true;
  rules.signsSeparate = true;
  rules.hasComments = true;
  return rules;
}

bool Mode::Read(Tokens& tokens)
{
  if (tokens.Accept({ "text", "ascii" }))
  {
    isBinary = false;
  }
  else if (tokens.Accept({ "binary", "ieee" }))
  {
    isBinary = true;
  }
  else if (tokens.Accept({ "msb" }))
  {
    order = ByteOrder::Big;
  }
  else if (tokens.Accept({ "lsb" }))
  {
    order = ByteOrder::Little;
  }
  else
  {
    return false;
  }
  return true;
}

bool ArrayClauses::Read(Tokens& tokens)
{
  // Psi4 leaves out the word "type".
  if (tokens.Accept({ "type" }) || (!this->Type && tokens.IsAt({ "float", "double", "int" })))
  {
    this->ReadType(tokens);
  }
  else if (tokens.Accept({ "category" }))
  {
    this->ReadCategory(tokens);
  }
  else if (tokens.Accept({ "rank" }))
  {
    this->Rank = tokens.Integer("rank", 0);
  }
  else if (tokens.Accept({ "shape" }))
  {
    this->ReadShape(tokens);
  }
  else if (tokens.Accept({ "items", "item", "times", "count", "counts" }))
  {
    this->Count = tokens.Integer("the count of items", 0);
  }
  else
  {
    return this->Encoding.Read(tokens);
  }
  return true;
}

void ArrayClauses::ReadType(Tokens& tokens)
{
  using T = ScalarType;
  std::string name = tokens.IsAt({ "signed", "unsigned" }) ? tokens.Next().text : "";
  name = Squeezed(name + tokens.Peek().text);
  const std::optional<T> found = Lookup<T>(name,
    { { "float", T::Float32 }, { "double", T::Float64 }, { "int", T::Int32 },
      { "integer", T::Int32 }, { "short", T::Int16 }, { "hyper", T::Int64 }, { "byte", T::UInt8 },
      { "char", T::UInt8 }, { "string", T::UInt8 }, { "signedint", T::Int32 },
      { "signedinteger", T::Int32 }, { "signedshort", T::Int16 }, { "signedhyper", T::Int64 },
      { "signedbyte", T::Int8 }, { "signedchar", T::Int8 }, { "unsignedint", T::UInt32 },
      { "unsignedinteger", T::UInt32 }, { "unsignedshort", T::UInt16 },
      { "unsignedhyper", T::UInt64 }, { "unsignedbyte", T::UInt8 }, { "unsignedchar", T::UInt8 } });
  if (!found)
  {
    throw tokens.Unexpected("the type float, double, int, short, hyper, byte or string");
  }
  tokens.Next();
  this->Type = *found;
  this->HoldsStrings = name == "string";
}

void ArrayClauses::ReadCategory(Tokens& tokens)
{
  const std::optional<int> found = Lookup<int>(
    Lower(tokens.Peek().text), { { "real", 1 }, { "complex", 2 }, { "quaternion", 4 } });
  if (!found)
  {
    throw tokens.Unexpected("the category real, complex or quaternion");
  }
  tokens.Next();
  this->Parts = *found;
}

void ArrayClauses::ReadShape(Tokens& tokens)
{
  this->Shape = { tokens.Integer("shape", this->Rank == 0 ? 0 : 1) };
  while (tokens.IsAt(Token::Kind::Number) &&
    (!this->Rank || static_cast<std::int64_t>(this->Shape.size()) < *this->Rank))
  {
    this->Shape.push_back(tokens.Integer("shape", 1));
  }
}

std::int64_t ArrayClauses::Items(Tokens& tokens) const
{
  if (!this->Count)
  {
    throw tokens.Unexpected("the count of items");
  }
  return *this->Count;
}

Stored ArrayClauses::Describe(Tokens& tokens, bool isConstant) const
{
  std::size_t dimensions = this->Rank == 0 ? 0 : this->Shape.size();
  if (dimensions > 0 && this->HoldsStrings && !this->Encoding.isBinary)
  {
    --dimensions; // In text a string is one token, whatever its length.
  }
  std::uint64_t width = this->Parts;
  for (std::size_t i = 0; i < dimensions; ++i)
  {
    width = SaturatingProduct(width, this->Shape[i]);
  }
  if (width > limits::Components || width == 0)
  {
    throw tokens.GetInput().ErrorAtLine(tokens.Offset(),
      Message("expected a shape of 1 to the limit of ", limits::Components, " components, found ",
        Amount(width)));
  }

  Stored array{ this->Items(tokens), {}, isConstant, this->HoldsStrings };
  Storage& storage = array.storage;
  storage.type = this->Type.value_or(ScalarType::Float32);
  storage.width = static_cast<int>(width);
  storage.stride = width;
  storage.layout.covers = Box::Range(0, isConstant ? 1 : array.items);
  if (this->Encoding.isBinary)
  {
    storage.encoding = Binary{ this->Encoding.order.value_or(ByteOrder::Little) };
  }
  else
  {
    storage.encoding = TextRules();
  }
  return array;
}
}
