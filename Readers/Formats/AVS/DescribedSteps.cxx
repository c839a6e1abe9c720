// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/AVS/DescribedSteps.h"

#include "Core/IO/FortranRecords.h"
#include "Core/Text/Cursor.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"
#include "Values/TextScan.h"
#include "Values/ValueReader.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace fieldreaders::avs
{
namespace
{
Text TextRules(std::uint64_t skipLines)
{
  Text rules;
  rules.commasSeparate = true;
  rules.hasOtherWords = true;
  rules.mayBeSpreadsheet = true;
  rules.skipLines = skipLines;
  return rules;
}

/// The number after the word "time", or else the first.
std::optional<double> TimeIn(std::string_view label)
{
  const std::size_t word = Lower(label).find("time");
  for (const std::size_t from : { word, std::size_t{ 0 } })
  {
    std::size_t start =
      from == std::string_view::npos ? from : label.find_first_of("0123456789", from);
    if (start == std::string_view::npos)
    {
      continue;
    }
    for (const char before : { '.', '-' })
    {
      if (start > 0 && label[start - 1] == before)
      {
        --start;
      }
    }
    const std::optional<double> time = LeadingNumber(label.substr(start));
    return time && std::isfinite(*time) ? time : std::nullopt;
  }
  return std::nullopt;
}

/// Just past the last value of a text.
std::uint64_t EndOfText(Input& input, const Storage& storage)
{
  const auto& rules = std::get<Text>(storage.encoding);
  const TextEnd end = SkipText(
    input, SkipLines(input, storage.offset, rules.skipLines), rules, storage.ValuesSpanned(), {});
  if (end.count < storage.ValuesSpanned())
  {
    throw TooFewValues(input, end, storage.ValuesSpanned());
  }
  return end.offset;
}
}

DescribedSteps::DescribedSteps(
  const Header& header, const Field& field, Input& input, Context& context)
  : Keys(header)
  , KeysInForce(header.keys)
  , CurrentField(std::make_shared<const Field>(field))
  , HeaderFile(input)
  , Describing(context)
  , Files(header, input)
  , Variables(field.veclen)
  , Coordinates(field.CoordinateCount())
{
  // nextnano++ writes its coordinates as doubles. Only where they end gives that away.
  if (field.type == ScalarType::Float64 && this->SomeEndFits(Line::Kind::Coord, sizeof(double)) &&
    !this->SomeEndFits(Line::Kind::Coord, sizeof(float)))
  {
    this->CoordinateType = ScalarType::Float64;
  }
  const LineBlock& lines = header.blocks.front();
  const auto isBinaryVariable = [](const Line& line)
  { return line.kind == Line::Kind::Variable && line.fileType != Line::FileType::Ascii; };
  if (field.type == ScalarType::Int64 && std::any_of(lines.begin(), lines.end(), isBinaryVariable))
  {
    Field sized = field;
    sized.type = TypeOfLong(this->SomeEndFits(Line::Kind::Variable, 4),
      this->SomeEndFits(Line::Kind::Variable, 8), input.Path());
    this->CurrentField = std::make_shared<const Field>(sized);
  }
}

Box DescribedSteps::BoxOf(const Line& line) const
{
  if (line.kind == Line::Kind::Time)
  {
    return Box::Range(0, 1);
  }
  return line.kind == Line::Kind::Variable
    ? this->CurrentField->ValueBox()
    : this->CurrentField->CoordinateBox(static_cast<int>(line.number - 1));
}

/// Whether a binary line of the first step, with values of `size` bytes, ends exactly where its
/// file does, or where another line starts.
bool DescribedSteps::SomeEndFits(Line::Kind kind, std::uint64_t size)
{
  const LineBlock& lines = this->Keys.blocks.front();
  std::set<std::pair<std::string, std::uint64_t>> starts;
  for (const Line& line : lines)
  {
    if (line.fileType == Line::FileType::Binary)
    {
      starts.emplace(line.file, line.skip);
    }
  }
  const auto endFits = [&](const Line& line)
  {
    const bool isWeighed = line.fileType == Line::FileType::Binary ||
      (line.fileType == Line::FileType::Unformatted && kind == Line::Kind::Variable);
    if (line.kind != kind || !isWeighed || this->SlotOf(line) == nullptr)
    {
      return false;
    }
    const std::uint64_t bytes = SaturatingProduct(
      SaturatingSum(SaturatingProduct(this->BoxOf(line).Size() - 1, line.stride), 1), size);
    const std::uint64_t start = SaturatingSum(this->Files.StartOf(line), line.skip);
    const SourcePtr source = this->Files.Find(line);
    if (const auto& records = source->records)
    {
      return SaturatingSum(records->ContentAt(SaturatingSum(start, records->MarkerBytes())),
               bytes) == records->ContentBytes();
    }
    return SaturatingSum(start, bytes) == this->Files.InputFor(source).Size() ||
      starts.count({ line.file, SaturatingSum(line.skip, bytes) }) != 0;
  };
  return std::any_of(lines.begin(), lines.end(), endFits);
}

/// Null for a component or coordinate that the field does not have.
DescribedSteps::Slot* DescribedSteps::SlotOf(const Line& line)
{
  if (line.kind == Line::Kind::Time)
  {
    return &this->TimeSlot;
  }
  std::vector<Slot>& slots =
    line.kind == Line::Kind::Variable ? this->Variables : this->Coordinates;
  return line.number >= 1 && line.number <= static_cast<std::int64_t>(slots.size())
    ? &slots[line.number - 1]
    : nullptr;
}

ScalarType DescribedSteps::TypeOf(const Line& line) const
{
  if (line.kind == Line::Kind::Variable)
  {
    return this->CurrentField->type;
  }
  return line.fileType == Line::FileType::Ascii ? ScalarType::Float64 : this->CoordinateType;
}

std::uint64_t DescribedSteps::PositionAfter(const Storage& storage)
{
  if (std::holds_alternative<Binary>(storage.encoding))
  {
    const std::uint64_t end = storage.EndOfBinary();
    return storage.source->records ? storage.source->records->FileOffsetAfter(end) : end;
  }
  Input& input = this->Files.InputFor(storage.source);
  Cursor rest(input, EndOfText(input, storage));
  rest.ReadLine();
  return rest.Offset();
}

Storage DescribedSteps::Locate(const Line& line, const Slot& previous)
{
  Storage storage;
  storage.source = this->Files.Find(line);
  storage.type = this->TypeOf(line);
  storage.stride = line.stride;
  storage.layout.covers = this->BoxOf(line);
  if (storage.layout.covers.Size() == 1)
  {
    storage.stride = 1;
  }

  const bool goesOn = previous.line != nullptr && !previous.line->closes &&
    previous.line->file == line.file && !previous.line->value;
  if (goesOn && previous.error)
  {
    throw Error(*previous.error);
  }
  storage.offset = goesOn ? this->PositionAfter(previous.storage) : this->Files.StartOf(line);
  if (line.fileType == Line::FileType::Ascii)
  {
    storage.encoding = TextRules(line.skip);
    storage.first = line.offset;
  }
  else
  {
    storage.encoding = Binary{};
    storage.offset = SaturatingSum(storage.offset, line.skip);
    if (const auto& records = storage.source->records)
    {
      storage.offset = records->ContentAt(SaturatingSum(storage.offset, records->MarkerBytes()));
    }
    if (line.offset != 0 && this->Step == 0)
    {
      this->Describing.warnings.Add(
        this->HeaderFile.Path(), "offset is ignored, since it applies to ascii files only");
    }
  }
  RequireRoom(this->Files.InputFor(storage.source), storage, storage.ValuesSpanned());
  return storage;
}

std::optional<double> DescribedSteps::ReadTime(const Slot& slot)
{
  if (slot.line->value)
  {
    return TimeIn(*slot.line->value);
  }
  if (slot.line->fileType != Line::FileType::Ascii)
  {
    return std::nullopt;
  }
  Input& input = this->Files.InputFor(slot.storage.source);
  const std::uint64_t end = EndOfText(input, slot.storage);
  const std::uint64_t length = std::min<std::uint64_t>(end - slot.storage.offset, 256);
  const std::string before = input.ReadString(end - length, length);
  return TimeIn(std::string_view(before).substr(before.find_last_of(BlanksAndCommas) + 1));
}

void DescribedSteps::Advance()
{
  this->Time.reset();
  const std::size_t block = BlockOfStep(this->Keys, this->Step);
  const auto changes = this->Keys.stepKeys.find(block);
  this->HasOwnGrid = changes != this->Keys.stepKeys.end();
  if (this->HasOwnGrid)
  {
    this->CurrentField = std::make_shared<const Field>(
      WithStepKeys(*this->CurrentField, changes->second, this->KeysInForce, this->HeaderFile));
  }
  for (const Line& line : this->Keys.blocks[block])
  {
    Slot* slot = this->SlotOf(line);
    if (slot == nullptr)
    {
      continue;
    }
    this->HasOwnGrid = this->HasOwnGrid || line.kind == Line::Kind::Coord;
    try
    {
      *slot = { &line,
        line.kind == Line::Kind::Time && line.value ? Storage() : this->Locate(line, *slot),
        std::nullopt };
      if (line.kind == Line::Kind::Time)
      {
        this->Time = this->ReadTime(*slot);
      }
    }
    catch (const Error& error)
    {
      if (line.kind == Line::Kind::Time && !slot->error)
      {
        this->Describing.warnings.Add(error, "the steps are numbered instead of timed");
      }
      *slot = { &line, Storage(), error };
    }
  }
  ++this->Step;
}

Storage DescribedSteps::StorageOf(
  const Slot& slot, const char* keyword, std::size_t index, const Box& expected) const
{
  if (slot.line == nullptr || (!slot.error && !(slot.storage.layout.covers == expected)))
  {
    throw Error(this->HeaderFile.Path(),
      Message("a line is missing: expected \"", keyword, " ", index + 1, "\"",
        slot.line == nullptr ? "" : " in the step whose size differs", ", found none"));
  }
  Storage storage = slot.storage;
  if (slot.error)
  {
    storage.encoding = Missing{ *slot.error };
    storage.layout.covers = expected;
  }
  return storage;
}

Body DescribedSteps::GetBody() const
{
  Body body;
  // A variable that cannot be had leaves the others readable, once the user unticks it.
  for (const Slot& slot : this->Variables)
  {
    body.values.push_back(
      this->StorageOf(slot, "variable", body.values.size(), this->CurrentField->ValueBox()));
  }
  const auto isGiven = [&](const Slot& slot)
  {
    return slot.line != nullptr &&
      !(this->CurrentField->hasCommentedBox && slot.error &&
        slot.error->Is(ErrorKind::Unavailable));
  };
  const bool hasCoordinates = this->CurrentField->kind != FieldKind::Uniform ||
    std::any_of(this->Coordinates.begin(), this->Coordinates.end(), isGiven);
  for (std::size_t axis = 0; hasCoordinates && axis < this->Coordinates.size(); ++axis)
  {
    const Slot& slot = this->Coordinates[axis];
    if (slot.error)
    {
      throw Error(*slot.error);
    }
    body.coordinates.push_back(this->StorageOf(
      slot, "coord", axis, this->CurrentField->CoordinateBox(static_cast<int>(axis))));
  }
  for (const std::vector<Storage>* storages : { &body.coordinates, &body.values })
  {
    for (const Storage& storage : *storages)
    {
      body.markerOrder = storage.source && storage.source->records
        ? storage.source->records->Order()
        : body.markerOrder;
    }
  }
  return body;
}
}
