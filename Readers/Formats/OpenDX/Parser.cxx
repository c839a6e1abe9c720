// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/Parser.h"

#include "Core/Text/Strings.h"
#include "Formats/OpenDX/Arrays.h"
#include "Formats/OpenDX/Composites.h"
#include "Formats/OpenDX/InlineValues.h"
#include "Formats/OpenDX/Quantity.h"

namespace fieldreaders::dx
{
namespace
{
class Parser
{
public:
  Parser(Input& input, Library& library)
    : File(input, library)
    , In(File.In)
    , Numbers(File)
  {
  }

  Document Run()
  {
    if (!this->In.IsAt({ "object", "data", "default" }))
    {
      throw this->NotOpenDX();
    }
    while (!this->File.IsDone && !this->In.IsAt(Token::Kind::End) && !this->In.IsAt({ "end" }))
    {
      if (this->In.Accept({ "object" }))
      {
        this->ReadObject();
      }
      else if (!this->ReadSetting())
      {
        this->SkipStrayLastWord();
      }
    }
    this->Numbers.PlaceValuesAfterEnd();
    this->File.Result.quantity = QuantityIn(this->In.Comments());
    return std::move(this->File.Result);
  }

private:
  Error NotOpenDX()
  {
    const std::string& path = this->In.GetInput().Path();
    if (!this->In.Comments().empty() && IsJcampTitle(this->In.Comments().front()))
    {
      return { path, "this is a JCAMP-DX spectrum, not an OpenDX file" };
    }
    if (this->In.IsAt(Token::Kind::End))
    {
      return { path,
        "not an OpenDX file, or one that is cut short: expected an object, found an empty file or "
        "comments only" };
    }
    return this->In.GetInput().ErrorAtLine(this->In.Offset(),
      Message("not an OpenDX file: expected an object, found ", Quoted(this->In.Peek().text)));
  }

  /// Converters leave such a word, as a shell's prompt, after a whole field. Throws for any other.
  void SkipStrayLastWord()
  {
    const Error unexpected =
      this->In.Unexpected("object, attribute, end or a clause of the object before");
    const std::vector<ObjectPtr>& objects = this->File.Result.objects;
    const bool followsField = !objects.empty() && objects.back()->IsA(Container::Kind::Field) &&
      objects.back()->Component("positions") && objects.back()->Component("data");
    const std::string word = Lower(this->In.Next().text);
    const bool isCutKeyword =
      StartsWith("object", word) || StartsWith("component", word) || StartsWith("attribute", word);
    if (!followsField || isCutKeyword ||
      !(this->In.IsAt(Token::Kind::End) || this->In.IsAt({ "end" })))
    {
      throw Error(unexpected);
    }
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
    this->Numbers.ReadDefaultMode();
    return true;
  }

  void ReadObject()
  {
    const Token id = this->In.Peek();
    const ObjectPtr object = this->File.NewObject();
    object->isNamed = id.kind != Token::Kind::Number;
    object->id = this->In.Name("the ID of an object");
    this->In.Accept({ "class", "call" }); // 3D-RISM misspells it.

    this->File.Result.objects.push_back(object);
    this->ReadClass(object);
    this->File.Define(id, object);
  }

  void ReadClass(const ObjectPtr& pointer)
  {
    Object& object = *pointer;
    if (this->In.Accept({ "array" }))
    {
      this->Numbers.ReadArray(pointer, false);
    }
    else if (this->In.Accept({ "constantarray" }))
    {
      this->Numbers.ReadArray(pointer, true);
    }
    else if (this->In.Accept({ "regulararray" }))
    {
      this->Numbers.ReadRegularArray(object);
    }
    else if (this->In.Accept({ "gridpositions" }))
    {
      this->Numbers.ReadGridPositions(object);
    }
    else if (this->In.Accept({ "gridconnections", "patharray", "path" }))
    {
      this->Numbers.ReadGridConnections(object);
    }
    else if (this->In.Accept({ "productarray", "product" }))
    {
      ReadProduct(this->File, object);
    }
    else if (this->In.Accept({ "mesharray", "mesh" }))
    {
      ReadMesh(this->File, object);
    }
    else if (this->In.Accept({ "field" }))
    {
      ReadContainer(this->File, object, Container::Kind::Field);
    }
    else if (this->In.Accept({ "group", "multigrid", "compositefield" }))
    {
      ReadContainer(this->File, object, Container::Kind::Group);
    }
    else if (this->In.Accept({ "series" }))
    {
      ReadContainer(this->File, object, Container::Kind::Series);
    }
    else if (this->In.Accept({ "transform", "xform" }))
    {
      ReadTransform(this->File, object);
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
    while (!this->In.IsAt(Token::Kind::End) && !this->In.IsAt({ "object", "end" }))
    {
      this->In.Next();
    }
  }

  Scope File;
  Tokens& In;
  Arrays Numbers;
};
}

Document Parse(Input& input, Library& library)
{
  return Parser(input, library).Run();
}
}
