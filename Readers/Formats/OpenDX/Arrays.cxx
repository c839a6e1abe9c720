// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/Arrays.h"

#include "Core/Limits.h"
#include "Formats/OpenDX/GridClauses.h"
#include "Formats/OpenDX/InlineValues.h"

namespace fieldreaders::dx
{
void Arrays::ReadDefaultMode()
{
  while (this->DefaultMode.Read(this->In))
  {
  }
}

void Arrays::ReadArray(const ObjectPtr& object, bool isConstant)
{
  ArrayClauses clauses(this->DefaultMode);
  this->File.ReadClauses(*object,
    [&]
    {
      const bool hasValues = object->As<Stored>() != nullptr;
      if (hasValues)
      {
        return false;
      }
      if (clauses.Read(this->In))
      {
        return true;
      }
      if (!this->In.IsAt({ "data", "follows" }) && !this->In.IsAt(Token::Kind::Number))
      {
        return false;
      }
      this->ReadDataClause(object, clauses, isConstant);
      return true;
    });
  if (object->As<Stored>() != nullptr)
  {
    return;
  }
  if (clauses.Items(this->In) != 0)
  {
    throw this->In.Unexpected("the data of the array");
  }
  object->content = clauses.Describe(this->In, isConstant);
}

void Arrays::ReadDataClause(const ObjectPtr& object, ArrayClauses& clauses, bool isConstant)
{
  // The published examples leave out "data follows", and 3D-RISM leaves out "data".
  const bool isBare = !this->In.Accept({ "data" }) && !this->In.IsAt({ "follows" });
  this->In.Accept({ "mode" });
  while (clauses.GetMode().Read(this->In))
  {
  }
  auto& array = object->content.emplace<Stored>(clauses.Describe(this->In, isConstant));
  const std::uint64_t offset = this->In.Offset();
  if (isBare || this->In.Accept({ "follows" }))
  {
    const bool isMap =
      !isConstant && object->Items() == this->GridPoints && this->File.Result.objects.size() == 3;
    this->File.IsDone =
      !PassValues(this->In, array, clauses.GetMode(), isMap, this->File.Files.GetContext());
  }
  else if (this->In.Accept({ "file" }))
  {
    const Role role = clauses.GetMode().isBinary ? Role::BinaryData : Role::TextData;
    array.storage.source =
      this->File.Files.DataAt(this->In.GetInput(), offset, this->In.FileName(), role);
    array.storage.offset = this->In.IsAtComma() ? this->In.Integer("the offset of the data", 0) : 0;
  }
  else
  {
    array.storage.offset =
      this->In.Integer("the offset of the data, or else \"follows\" or \"file\"", 0);
    this->ValuesAfterEnd.push_back(object);
  }
}

void Arrays::PlaceValuesAfterEnd()
{
  if (this->ValuesAfterEnd.empty())
  {
    return;
  }
  if (!this->In.Accept({ "end" }))
  {
    throw this->In.Unexpected("\"end\" and the data after it");
  }
  const std::uint64_t start = this->In.SkipLine();
  for (const ObjectPtr& object : this->ValuesAfterEnd)
  {
    Storage& storage = std::get<Stored>(object->content).storage;
    storage.source = object->source;
    storage.offset += start;
  }
}

void Arrays::ReadRegularArray(Object& object)
{
  ArrayClauses clauses(this->DefaultMode);
  GridClauses vectors;
  this->File.ReadClauses(
    object, [&] { return clauses.Read(this->In) || vectors.ReadVector(this->In); });
  object.content = Regular{ vectors.Terms(object, { clauses.Items(this->In) }).front(),
    clauses.DeclaredType().value_or(ScalarType::Float32) };
}

void Arrays::ReadGridPositions(Object& object)
{
  GridClauses clauses;
  this->File.ReadClauses(
    object, [&] { return clauses.ReadCounts(this->In, 3) || clauses.ReadVector(this->In); });
  ProductOfTerms product;
  for (const Term& term : clauses.Terms(object, clauses.Counts(this->In)))
  {
    product.terms.push_back(std::make_shared<Object>());
    product.terms.back()->content = Regular{ term, ScalarType::Float64 };
  }
  this->GridAxes = product.terms.size();
  object.content = std::move(product);
  this->GridPoints = object.Items();
}

void Arrays::ReadGridConnections(Object& object)
{
  GridClauses clauses;
  const auto skipOffsets = [&]
  {
    const bool hasOffsets = this->In.Accept({ "meshoffsets", "meshoffset" });
    while (hasOffsets && this->In.IsAt(Token::Kind::Number))
    {
      this->In.Next();
    }
    return hasOffsets;
  };
  this->File.ReadClauses(
    object, [&] { return clauses.ReadCounts(this->In, this->GridAxes) || skipOffsets(); });
  object.content = Grid{ clauses.Counts(this->In) };
  if (this->In.IsAt(Token::Kind::Number))
  {
    this->ReadBareValues(object.Items());
  }
}

void Arrays::ReadBareValues(std::uint64_t points)
{
  this->File.BareValues = this->File.Result.objects.emplace_back(this->File.NewObject());
  auto& array = this->File.BareValues->content.emplace<Stored>();
  array.items = static_cast<std::int64_t>(std::min(points, limits::ArrayValues));
  array.storage.encoding = TextRules();
  array.storage.layout.covers = Box::Range(0, array.items);
  PassValues(this->In, array, Mode(), false, this->File.Files.GetContext());
  this->File.ReadClauses(*this->File.BareValues, [] { return false; });
}
}
