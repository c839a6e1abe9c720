// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/Parser.h"

#include "Core/Limits.h"
#include "Core/Numbers.h"
#include "Core/Strings.h"
#include "Formats/OpenDX/GridClauses.h"
#include "Formats/OpenDX/InlineValues.h"
#include "Formats/OpenDX/Quantity.h"

namespace fieldreaders::dx
{
namespace
{
using Kind = Token::Kind;

/// Object 3 and object "3" are not the same.
std::string KeyOf(const Token& id)
{
  return id.kind == Kind::Number ? Message(ParseNumber(id.text).value_or(0))
                                 : Message('"', id.text);
}

class Parser
{
public:
  Parser(Input& input, Library& library)
    : In(input)
    , Files(library)
  {
  }

  Document Run()
  {
    if (!this->In.IsAt({ "object", "data", "default" }))
    {
      throw this->NotOpenDX();
    }
    while (!this->IsDone && !this->In.IsAt(Kind::End) && !this->In.IsAt({ "end" }))
    {
      if (this->In.Accept({ "object" }))
      {
        this->ReadObject();
      }
      else if (!this->ReadSetting())
      {
        throw this->In.Unexpected("object, attribute, end or a clause of the object before");
      }
    }
    this->PlaceValuesAfterEnd();
    this->Result.quantity = QuantityIn(this->In.Comments(), IsFromApbs(this->In));
    return std::move(this->Result);
  }

private:
  Error NotOpenDX()
  {
    const std::string& path = this->In.GetInput().Path();
    if (!this->In.Comments().empty() && IsJcampTitle(this->In.Comments().front()))
    {
      return { path, "this is a JCAMP-DX spectrum, not an OpenDX file" };
    }
    if (this->In.IsAt(Kind::End))
    {
      return { path,
        "not an OpenDX file, or one that is cut short: expected an object, found an empty file or "
        "comments only" };
    }
    return this->In.GetInput().ErrorAtLine(this->In.Offset(),
      Message("not an OpenDX file: expected an object, found ", Quoted(this->In.Peek().text)));
  }

  bool ReadSetting()
  {
    if (this->In.Accept({ "default" }))
    {
      this->In.Name("the ID of the default object");
      return true;
    }
    if (!this->In.Accept({ "data" }))
    {
      return false;
    }
    if (!this->In.Accept({ "mode" }))
    {
      throw this->In.Unexpected("mode");
    }
    while (this->DefaultMode.Read(this->In))
    {
    }
    return true;
  }

  ObjectPtr NewObject()
  {
    this->Files.CountObject(this->In.GetInput(), this->In.Offset());
    auto object = std::make_shared<Object>();
    object->source = this->In.GetInput().GetSource();
    object->offset = this->In.Offset();
    return object;
  }

  void ReadObject()
  {
    const ObjectPtr object = this->NewObject();
    const std::string key = KeyOf(this->In.Peek());
    object->isNamed = !this->In.IsAt(Kind::Number);
    object->id = this->In.Name("the ID of an object");
    this->In.Accept({ "class" });
    this->Result.objects.push_back(object);
    this->ReadClass(object);
    this->Result.byId[key] = object;
  }

  void ReadClass(const ObjectPtr& pointer)
  {
    Object& object = *pointer;
    if (this->In.Accept({ "array" }))
    {
      this->ReadArray(pointer, false);
    }
    else if (this->In.Accept({ "constantarray" }))
    {
      this->ReadArray(pointer, true);
    }
    else if (this->In.Accept({ "regulararray" }))
    {
      this->ReadRegularArray(object);
    }
    else if (this->In.Accept({ "gridpositions" }))
    {
      this->ReadGridPositions(object);
    }
    else if (this->In.Accept({ "gridconnections", "patharray", "path" }))
    {
      this->ReadGridConnections(object);
    }
    else if (this->In.Accept({ "productarray", "product" }))
    {
      this->ReadProduct(object);
    }
    else if (this->In.Accept({ "mesharray", "mesh" }))
    {
      this->ReadMesh(object);
    }
    else if (this->In.Accept({ "field" }))
    {
      this->ReadContainer(object, Container::Kind::Field);
    }
    else if (this->In.Accept({ "group", "multigrid", "compositefield" }))
    {
      this->ReadContainer(object, Container::Kind::Group);
    }
    else if (this->In.Accept({ "series" }))
    {
      this->ReadContainer(object, Container::Kind::Series);
    }
    else if (this->In.Accept({ "camera", "light", "string" }))
    {
      this->SkipObject();
    }
    else
    {
      throw this->In.Unexpected("a supported class of object");
    }
  }

  void SkipObject()
  {
    while (!this->In.IsAt(Kind::End) && !this->In.IsAt({ "object", "end" }))
    {
      this->In.Next();
    }
  }

  /// Calls `readClause` until it finds none. Attributes may stand anywhere among the clauses.
  template <class ClauseReader>
  void ReadClauses(Object& object, ClauseReader readClause)
  {
    while (!this->IsDone && (this->ReadAttribute(object) || readClause()))
    {
    }
  }

  bool ReadAttribute(Object& object)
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
    }
    else
    {
      this->ReadReference();
    }
    return true;
  }

  ObjectPtr ReadReference()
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
    const auto found =
      this->In.IsAt(Kind::End) ? document->byId.end() : document->byId.find(KeyOf(this->In.Peek()));
    ObjectPtr target = found != document->byId.end() ? found->second : this->BareValues;
    if (!target && this->In.IsAt(Kind::End))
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

  /// Reads a reference to a part of `owner`.
  ObjectPtr ReadPart(Object& owner)
  {
    ObjectPtr part = this->ReadReference();
    owner.depth = std::max(owner.depth, part->depth + 1);
    owner.weight += part->weight;
    if (owner.depth > limits::Depth + 2)
    {
      throw owner.Fault(
        Message("objects are nested too deeply: the limit of their depth is ", limits::Depth));
    }
    if (owner.weight > limits::Objects)
    {
      throw owner.Fault(Message(
        "too many objects or members: the limit is ", limits::Objects, ", counted at each use"));
    }
    return part;
  }

  void ReadArray(const ObjectPtr& object, bool isConstant)
  {
    ArrayClauses clauses(this->DefaultMode);
    this->ReadClauses(*object,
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
        if (!this->In.IsAt({ "data" }) && !this->In.IsAt(Kind::Number))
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

  void ReadDataClause(const ObjectPtr& object, ArrayClauses& clauses, bool isConstant)
  {
    // The published examples leave out "data follows".
    const bool isBare = !this->In.Accept({ "data" });
    this->In.Accept({ "mode" });
    while (clauses.GetMode().Read(this->In))
    {
    }
    auto& array = object->content.emplace<Stored>(clauses.Describe(this->In, isConstant));
    const std::uint64_t offset = this->In.Offset();
    if (isBare || this->In.Accept({ "follows" }))
    {
      const bool fillsGrid = !isConstant && object->Items() == this->GridPoints;
      this->IsDone =
        !PassValues(this->In, array, clauses.GetMode(), fillsGrid, this->Files.GetContext());
    }
    else if (this->In.Accept({ "file" }))
    {
      const Role role = clauses.GetMode().isBinary ? Role::BinaryData : Role::TextData;
      array.storage.source =
        this->Files.DataAt(this->In.GetInput(), offset, this->In.FileName(), role);
      array.storage.offset =
        this->In.IsAtComma() ? this->In.Integer("the offset of the data", 0) : 0;
    }
    else
    {
      array.storage.offset =
        this->In.Integer("the offset of the data, or else \"follows\" or \"file\"", 0);
      this->ValuesAfterEnd.push_back(object);
    }
  }

  void PlaceValuesAfterEnd()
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

  void ReadRegularArray(Object& object)
  {
    ArrayClauses clauses(this->DefaultMode);
    GridClauses vectors;
    this->ReadClauses(
      object, [&] { return clauses.Read(this->In) || vectors.ReadVector(this->In); });
    object.content = Regular{ vectors.Terms(object, { clauses.Items(this->In) }).front(),
      clauses.DeclaredType().value_or(ScalarType::Float32) };
  }

  void ReadGridPositions(Object& object)
  {
    GridClauses clauses;
    this->ReadClauses(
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

  void ReadGridConnections(Object& object)
  {
    GridClauses clauses;
    const auto skipOffsets = [&]
    {
      const bool hasOffsets = this->In.Accept({ "meshoffsets", "meshoffset" });
      while (hasOffsets && this->In.IsAt(Kind::Number))
      {
        this->In.Next();
      }
      return hasOffsets;
    };
    this->ReadClauses(
      object, [&] { return clauses.ReadCounts(this->In, this->GridAxes) || skipOffsets(); });
    object.content = Grid{ clauses.Counts(this->In) };
    if (this->In.IsAt(Kind::Number))
    {
      this->ReadBareValues(object.Items());
    }
  }

  /// One histogram writer leaves out the line that defines the array.
  void ReadBareValues(std::uint64_t points)
  {
    this->BareValues = this->Result.objects.emplace_back(this->NewObject());
    auto& array = this->BareValues->content.emplace<Stored>();
    array.items = static_cast<std::int64_t>(std::min(points, limits::ArrayValues));
    array.storage.encoding = TextRules();
    array.storage.layout.covers = Box::Range(0, array.items);
    this->IsDone = !PassValues(this->In, array, Mode(), true, this->Files.GetContext());
    this->ReadClauses(*this->BareValues, [] { return false; });
  }

  std::vector<ObjectPtr> ReadTerms(Object& object)
  {
    std::vector<ObjectPtr> terms;
    this->ReadClauses(object,
      [&]
      {
        const bool hasTerm = this->In.Accept({ "term" });
        if (hasTerm)
        {
          terms.push_back(this->ReadPart(object));
        }
        return hasTerm;
      });
    if (terms.empty())
    {
      throw this->In.Unexpected("a term");
    }
    return terms;
  }

  void ReadProduct(Object& object)
  {
    std::vector<ObjectPtr> terms;
    for (const ObjectPtr& term : this->ReadTerms(object))
    {
      if (!term->HoldsNumbers())
      {
        throw object.Fault("expected terms that are arrays of numbers, found another object");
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
        throw object.Fault(Message("too many terms: the limit is ", limits::Depth));
      }
    }
    object.content = ProductOfTerms{ terms };
  }

  void ReadMesh(Object& object)
  {
    Grid grid;
    for (const ObjectPtr& term : this->ReadTerms(object))
    {
      const auto* part = term->As<Grid>();
      if (part == nullptr)
      {
        throw object.Fault(
          "expected terms that are paths or grid connections, found another object");
      }
      grid.counts.insert(grid.counts.end(), part->counts.begin(), part->counts.end());
      if (grid.counts.size() > 3)
      {
        throw object.Fault("expected at most three dimensions, found more");
      }
    }
    object.content = grid;
  }

  Link ReadLink(Object& owner, std::size_t index)
  {
    Link link{ "", static_cast<double>(index), nullptr };
    const auto readPosition = [&]
    {
      if (this->In.Accept({ "position" }))
      {
        link.position = this->In.Number("position");
      }
    };
    if (this->In.IsAt(Kind::Number))
    {
      link.position = this->In.Number("the member");
    }
    else if (!this->In.IsAt({ "value" }))
    {
      link.name = this->In.Name("the name of a component or member");
    }
    readPosition();
    link.target = this->ReadPart(owner);
    readPosition();
    return link;
  }

  void ReadContainer(Object& object, Container::Kind kind)
  {
    Container container{ kind, {} };
    this->ReadClauses(object,
      [&]
      {
        const bool hasLink =
          this->In.Accept({ kind == Container::Kind::Field ? "component" : "member" });
        if (hasLink)
        {
          container.links.push_back(this->ReadLink(object, container.links.size()));
        }
        return hasLink;
      });
    object.content = std::move(container);
  }

  Tokens In;
  Library& Files;
  Document Result;
  Mode DefaultMode;
  /// Of the latest gridpositions.
  std::size_t GridAxes = 3;
  std::uint64_t GridPoints = 0;
  /// Stands in for an object that is not found.
  ObjectPtr BareValues;
  std::vector<ObjectPtr> ValuesAfterEnd;
  bool IsDone = false;
};
}

Document Parse(Input& input, Library& library)
{
  return Parser(input, library).Run();
}
}
