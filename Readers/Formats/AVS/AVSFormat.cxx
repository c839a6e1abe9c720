// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/AVS/AVSFormat.h"

#include "Core/Strings.h"
#include "Formats/AVS/DescribedSteps.h"
#include "Formats/AVS/Geometry.h"
#include "Formats/AVS/Labels.h"
#include "Formats/AVS/OrderGuess.h"

#include <algorithm>

namespace fieldreaders::avs
{
namespace
{
Storage Components(Storage all, int first, int width)
{
  all.first += first;
  all.width = width;
  return all;
}

/// Each component and coordinate whose bytes have an order.
std::vector<Storage> BinaryRuns(const Body& body)
{
  std::vector<Storage> runs;
  for (const std::vector<Storage>* storages : { &body.values, &body.coordinates })
  {
    for (const Storage& storage : *storages)
    {
      const bool hasOrder =
        std::holds_alternative<Binary>(storage.encoding) && SizeOf(storage.type) > 1;
      for (int component = 0; hasOrder && component < storage.width; ++component)
      {
        runs.push_back(Components(storage, component, 1));
      }
    }
  }
  return runs;
}

/// Makes the block of each step. What the steps share is worked out once.
class BlockMaker
{
public:
  BlockMaker(const Header& header, const Field& field, const Options& options,
    const std::string& path, Context& context)
    : Shape(field)
    , Settings(options)
    , Path(path)
    , Call(context)
    , Arrays(NameArrays(header, field))
    , Order(field.order ? field.order : options.byteOrder)
  {
  }

  void ForgetCoordinates() { this->Place.reset(); }

  std::optional<Block> Sketch() const
  {
    const std::optional<Mesh> mesh = SketchMesh(this->Shape, this->Settings.irregularAsStructured);
    return mesh ? std::optional(Block{ "", *mesh, this->Arrays, {}, {} }) : std::nullopt;
  }

  Block Make(Body body)
  {
    Block block;
    if (const std::vector<Storage> runs = BinaryRuns(body); !runs.empty())
    {
      this->ApplyOrder(runs, body);
      block.notes.push_back({ "ByteOrder",
        std::vector<std::string>{
          this->Order == ByteOrder::Big ? "Big endian" : "Little endian" } });
    }
    if (!this->Place)
    {
      this->Place =
        MakeGeometry(this->Shape, body.coordinates, this->Settings.irregularAsStructured);
    }
    block.mesh = this->Place->mesh;
    block.arrays = this->Arrays;
    for (Storage& storage : body.values)
    {
      storage.layout = this->Place->layout;
    }
    int first = 0;
    for (Array& array : block.arrays)
    {
      const int width = array.width;
      if (body.values.size() == 1)
      {
        array.Append(Components(body.values.front(), first, width));
      }
      for (int i = 0; body.values.size() > 1 && i < width; ++i)
      {
        array.Append(body.values[first + i]);
      }
      first += width;
    }
    MakeAscending(block);
    return block;
  }

private:
  /// The first step decides, so that all steps agree.
  void ApplyOrder(const std::vector<Storage>& runs, Body& body)
  {
    this->Order = this->Order ? this->Order : body.markerOrder;
    if (!this->Order)
    {
      const OrderGuess guess = GuessByteOrder(runs);
      this->Order = guess.order;
      if (guess.isDoubtful)
      {
        this->Call.Warn(this->Path,
          Message("the byte order is not stated and the data hardly tells; it is read as ",
            guess.order == ByteOrder::Big ? "big" : "little",
            " endian. Set ByteOrder if the values look wrong"));
      }
    }
    for (std::vector<Storage>* storages : { &body.values, &body.coordinates })
    {
      for (Storage& storage : *storages)
      {
        if (auto* binary = std::get_if<Binary>(&storage.encoding))
        {
          binary->order = *this->Order;
        }
      }
    }
  }

  const Field& Shape;
  const Options& Settings;
  const std::string& Path;
  Context& Call;
  std::vector<Array> Arrays;
  std::optional<ByteOrder> Order;
  std::optional<Geometry> Place;
};
}

bool AVSFormat::Recognizes(std::string_view start) const
{
  return StartsWith(Squeezed(start.substr(0, 16)), "#avs") ||
    (GivesKey(start, "ndim") && GivesKey(start, "dim1"));
}

std::vector<Frame> AVSFormat::Describe(Input& input, Context& context) const
{
  const Header header = ReadHeader(input);
  const Field field = Interpret(header, input);
  BlockMaker maker(header, field, this->Settings, input.Path(), context);
  const std::optional<Block> sketch = context.care == Care::Skim ? maker.Sketch() : std::nullopt;
  if (!header.hasValueLines)
  {
    if (!header.body)
    {
      throw Error(input.Path(),
        "the header is cut short: expected two form feeds, or variable and coord lines, found the "
        "end of the file");
    }
    return { { std::nullopt,
      { sketch ? *sketch : maker.Make(NativeBody(field, input, *header.body)) }, std::nullopt } };
  }

  DescribedSteps steps(header, field, input, context);
  std::vector<Frame> frames(field.steps);
  for (Frame& frame : frames)
  {
    context.progress.Report(&frame - frames.data(), field.steps);
    steps.Advance();
    frame.time = steps.GetTime();
    if (steps.MovesCoordinates())
    {
      maker.ForgetCoordinates();
    }
    try
    {
      frame.blocks.push_back(sketch ? *sketch : maker.Make(steps.GetBody()));
    }
    catch (const Error& error)
    {
      frame.fault = error;
    }
  }
  return frames;
}
}
