// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/AVS/AVSFormat.h"

#include "Core/IO/Open.h"
#include "Core/Text/Strings.h"
#include "Formats/AVS/DescribedSteps.h"
#include "Formats/AVS/FourthAxis.h"
#include "Formats/AVS/Geometry.h"
#include "Formats/AVS/Labels.h"
#include "Formats/AVS/OrderSearch.h"

#include <algorithm>
#include <mutex>

namespace fieldreaders::avs
{
namespace
{
std::optional<ByteOrder> ChosenOrder(const Options& chosen)
{
  if (chosen.Is("ByteOrder", "Automatic"))
  {
    return std::nullopt;
  }
  return chosen.Is("ByteOrder", "Big endian") ? ByteOrder::Big : ByteOrder::Little;
}

std::vector<Step> ListSteps(const Header& header, Input& input, Context& context)
{
  const Field field = Interpret(header, input, context.warnings);
  if (!header.hasValueLines)
  {
    if (!header.body)
    {
      throw Error(input.Path(),
        "the header is cut short: expected two form feeds, or variable and coord lines, found the "
        "end of the file",
        ErrorKind::CutShort);
    }
    return { { std::nullopt, std::make_shared<const Field>(field),
      NativeBody(field, input, *header.body), std::nullopt } };
  }
  DescribedSteps lines(header, field, input, context);
  std::vector<Step> steps(field.steps);
  for (Step& step : steps)
  {
    context.progress.Report(static_cast<std::int64_t>(&step - steps.data()), field.steps);
    lines.Advance();
    step = { lines.GetTime(), lines.GetField(), {}, std::nullopt, lines.MovesCoordinates() };
    try
    {
      step.body = lines.GetBody();
    }
    catch (const Error& error)
    {
      step.error = error;
    }
  }
  return steps;
}

bool AnyHasByteOrder(const std::vector<Storage>& storages)
{
  return std::any_of(storages.begin(), storages.end(), HasByteOrder);
}

std::optional<ByteOrder> OrderOfMarkers(const std::vector<Step>& steps)
{
  const auto marked = std::find_if(
    steps.begin(), steps.end(), [](const Step& step) { return step.body.markerOrder; });
  return marked == steps.end() ? std::nullopt : marked->body.markerOrder;
}

/// A listing needs the mesh only, and no positions of an irregular field.
bool NeedsByteOrder(const std::vector<Step>& steps, Purpose purpose)
{
  return std::any_of(steps.begin(), steps.end(),
    [&](const Step& step)
    {
      return purpose == Purpose::ReadValues
        ? AnyHasByteOrder(step.body.values) || AnyHasByteOrder(step.body.coordinates)
        : AnyHasByteOrder(step.body.coordinates) && step.field->kind != FieldKind::Irregular;
    });
}

std::optional<ByteOrder> SearchRun(const std::vector<FileSet>& run)
{
  std::optional<ByteOrder> found;
  const std::vector<std::size_t> order = SpreadFirst(run.size());
  for (std::size_t i = 0; !found && i < std::min(order.size(), SpreadCount); ++i)
  {
    // A file that cannot be read says so when it is shown.
    Attempt(
      [&]
      {
        Context other;
        const std::unique_ptr<Input> input = Open(MakeSource(run[order[i]].paths.front()));
        const std::vector<Step> steps = ListSteps(ReadHeader(*input), *input, other);
        const OrderVerdict verdict = SearchByteOrder(steps, {});
        found =
          verdict.isClear && verdict.hasEvidence ? std::optional(verdict.order) : std::nullopt;
      });
  }
  return found;
}

void ApplyOrder(ByteOrder order, Body& body)
{
  for (std::vector<Storage>* storages : { &body.values, &body.coordinates })
  {
    for (Storage& storage : *storages)
    {
      if (auto* binary = std::get_if<Binary>(&storage.encoding))
      {
        binary->order = order;
      }
    }
  }
}

Block MakeBlock(std::vector<Array> arrays, const Geometry& geometry, const Body& body)
{
  int component = 0;
  for (Array& array : arrays)
  {
    const bool isInterleaved = body.values.size() == 1;
    const int width = array.width;
    for (int i = 0; i < (isInterleaved ? 1 : width); ++i)
    {
      Storage storage = body.values[isInterleaved ? 0 : component + i];
      storage.layout = geometry.layout;
      storage.first += isInterleaved ? component : 0;
      storage.width = isInterleaved ? width : 1;
      array.Append(std::move(storage));
    }
    component += width;
  }
  Block block{ "", geometry.mesh, std::move(arrays), {}, {} };
  MakeAscending(block);
  return block;
}
}

bool AVSFormat::Recognizes(std::string_view start) const
{
  return StartsWith(Squeezed(start.substr(0, 16)), "#avs") ||
    (GivesKey(start, "ndim") && GivesKey(start, "dim1"));
}

std::optional<ByteOrder> AVSFormat::OrderOfRun(const Context& context) const
{
  if (context.run == nullptr || context.run->size() < 2)
  {
    return std::nullopt;
  }
  static std::mutex searching;
  const std::lock_guard lock(searching);
  if (!this->RunOrder)
  {
    this->RunOrder = SearchRun(*context.run);
  }
  return *this->RunOrder;
}

std::vector<Frame> AVSFormat::Describe(Input& input, Context& context) const
{
  const Header header = ReadHeader(input);
  std::vector<Step> steps = ListSteps(header, input, context);
  const Field& first = *steps.front().field;

  std::optional<ByteOrder> order = first.order ? first.order : ChosenOrder(this->GetOptions());
  order = order ? order : OrderOfMarkers(steps);
  if (!order && NeedsByteOrder(steps, context.purpose))
  {
    const OrderVerdict verdict = SearchByteOrder(steps, context.progress);
    order = verdict.isClear && verdict.hasEvidence ? verdict.order : this->OrderOfRun(context);
    if (!order && !verdict.isClear)
    {
      context.warnings.Add(input.Path(),
        Message("the byte order is not stated and the data hardly tells; it is read as ",
          verdict.order == ByteOrder::Big ? "big" : "little",
          " endian. Set ByteOrder if the values look wrong"));
    }
    order = order.value_or(verdict.order);
  }

  steps = SplitAlongFourthAxis(std::move(steps), order.value_or(ByteOrder::Little));
  const std::vector<Array> arrays = NameArrays(header, first);
  std::optional<Geometry> geometry;
  std::vector<Frame> frames;
  for (Step& step : steps)
  {
    Frame& frame = frames.emplace_back(Frame{ step.time, {}, step.error });
    Body body = std::move(step.body);
    ApplyOrder(order.value_or(ByteOrder::Little), body);
    if (step.hasOwnGrid)
    {
      geometry.reset();
    }
    try
    {
      if (frame.error)
      {
        continue;
      }
      if (!geometry)
      {
        geometry = MakeGeometry(*step.field, body.coordinates,
          this->GetOptions().Is("IrregularAs", "Structured grid"), context.warnings);
      }
      Block& block = frame.blocks.emplace_back(MakeBlock(arrays, *geometry, body));
      if (AnyHasByteOrder(body.values) || AnyHasByteOrder(body.coordinates))
      {
        block.fieldData.push_back({ "ByteOrder",
          std::vector<std::string>{ order == ByteOrder::Big ? "Big endian" : "Little endian" } });
      }
    }
    catch (const Error& error)
    {
      frame.error = error;
    }
  }
  return frames;
}

RunConventions AVSFormat::Conventions() const
{
  RunConventions conventions;
  conventions.hasFilePerProcess = true;
  return conventions;
}

FormatInfo Info()
{
  const OptionTable own{ Option::Choice("ByteOrder", { "Automatic", "Little endian", "Big endian" },
                           "The byte order of binary values whose type does not name one."),
    Option::Choice("IrregularAs", { "Unstructured grid", "Structured grid" },
      "What an irregular field becomes."),
    options::JoinPieces() };
  return { "AVSField", { "fld", "xdr", "scan" }, options::WithRegion(own), MakeFormat<AVSFormat> };
}
}
