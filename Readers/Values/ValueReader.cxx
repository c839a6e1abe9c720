// SPDX-License-Identifier: BSD-3-Clause
#include "Values/ValueReader.h"

#include "Core/IO/FortranRecords.h"
#include "Core/Limits.h"
#include "Core/System/Memory.h"
#include "Core/Text/Cursor.h"
#include "Values/Generated.h"
#include "Values/TextScan.h"

namespace fieldreaders
{
void RequireRoom(const Input& input, const Storage& storage, std::uint64_t values)
{
  const bool isText = std::holds_alternative<Text>(storage.encoding);
  std::uint64_t bytes = SaturatingProduct(values, isText ? 2 : SizeOf(storage.type));
  if (isText && bytes > 0 && bytes != Unbounded)
  {
    --bytes; // The last number needs no blank after it.
  }
  const std::uint64_t needed = SaturatingSum(storage.offset, bytes);
  if (needed <= input.MaxSize() && values <= limits::ArrayValues)
  {
    return;
  }
  const auto& records = input.GetSource()->records;
  if (const auto bad = records ? records->FirstBadByte() : std::nullopt)
  {
    throw input.ErrorAtByte(*bad,
      "expected a Fortran record between two equal length markers: the markers are bad or the file "
      "is cut short");
  }
  throw Error(input.Path(),
    Message("the file is too short: expected ", isText ? "at least " : "", Amount(needed),
      " bytes for ", Amount(values), " values from byte ", storage.offset, ", found ",
      input.IsRandomAccess() ? "" : "room for at most ", input.MaxSize()),
    ErrorKind::CutShort);
}

void ValueReader::RequireStored(const Array& array, const Selection& samples)
{
  for (const Storage& storage : array.storages)
  {
    if (samples.NumbersIn(storage.layout.covers).Size() == 0)
    {
      continue;
    }
    if (const auto* missing = std::get_if<Missing>(&storage.encoding))
    {
      throw missing->cause;
    }
    if (storage.source && !storage.memory)
    {
      RequireRoom(this->Latest.For(storage.source), storage, storage.ValuesSpanned());
    }
  }
}

std::uint64_t ValueReader::StartOfText(const Storage& storage)
{
  const std::uint64_t lines = std::get<Text>(storage.encoding).skipLines;
  if (lines == 0)
  {
    return storage.offset;
  }
  auto& starts = this->LineStarts[{ storage.source, storage.offset }];
  starts.emplace(0, storage.offset);
  const auto [skipped, offset] = *std::prev(starts.upper_bound(lines));
  return starts[lines] = SkipLines(this->Latest.For(storage.source), offset, lines - skipped);
}

void ValueReader::ReadText(const Pass& pass, const Progress& progress)
{
  const Storage& lead = pass.front().placement.Stored();
  std::vector<Placement> placements;
  std::uint64_t values = 0;
  std::uint64_t wanted = 0;
  for (const Lane& lane : pass)
  {
    placements.push_back(lane.placement);
    values = std::max(values, lane.placement.Stored().ValuesSpanned());
    wanted = std::max(wanted, lane.placement.ValuesWanted());
  }
  Input& input = this->Latest.For(lead.source);
  const TextEnd end = PlaceText(input, this->StartOfText(lead), placements, wanted, progress);
  if (end.count < wanted)
  {
    throw TooFewValues(input, end, values, lead.type);
  }
  if (this->Reported != nullptr && end.oddity)
  {
    this->Reported->Add(input.ErrorAtLine(end.oddity->offset, end.oddity->cause)
                          .As(ErrorKind::Doubt)
                          .GetDiagnostic());
  }
  if (this->Reported != nullptr && end.touchesEnd)
  {
    this->Reported->Add(input.Path(), MayBeCutShort);
  }
}

void ValueReader::ReadBinary(const Pass& pass, const Progress& progress)
{
  const Storage& lead = pass.front().placement.Stored();
  Input& input = this->Latest.For(lead.source);
  const std::size_t size = SizeOf(lead.type);
  const auto fill = [&](std::int64_t sample, std::int64_t count, char* buffer)
  {
    input.ReadExactly(FirstByte(lead) + sample * lead.stride * size, buffer, count * size);
    ToHostOrder(buffer, count, size, std::get<Binary>(lead.encoding).order);
  };
  PlaceTiles({ lead.type, input.IsRandomAccess(), fill }, pass, progress);
}

void ValueReader::Read(const std::vector<Target>& targets, const Progress& progress)
{
  const std::vector<Pass> passes = PlanPasses(targets);
  for (std::size_t i = 0; i < passes.size(); ++i)
  {
    const Storage& lead = passes[i].front().placement.Stored();
    const Progress part = progress.Part(i, passes.size());
    const bool isInFile = lead.source && !lead.memory;
    if (!isInFile)
    {
      PlaceTiles(SupplyWithoutFile(lead), passes[i], part);
    }
    else if (std::holds_alternative<Text>(lead.encoding))
    {
      this->ReadText(passes[i], part);
    }
    else
    {
      this->ReadBinary(passes[i], part);
    }
    // The caller hears nothing of the work that other threads did, which may be all of it.
    part.Report(1.0);
    const Storage* next =
      i + 1 < passes.size() ? &passes[i + 1].front().placement.Stored() : nullptr;
    if (isInFile && (next == nullptr || next->source != lead.source || next->memory))
    {
      this->Latest.For(lead.source).Verify();
    }
  }
}

std::vector<double> ValueReader::ReadNumbers(Array array, const Selection& samples)
{
  this->RequireStored(array, samples);
  const std::uint64_t count = SaturatingProduct(samples.Size(), array.width);
  RequireMemory(SaturatingProduct(count, sizeof(double)));
  std::vector<double> numbers(count);
  array.type = ScalarType::Float64;
  this->Read({ { &array, samples, numbers.data() } }, {});
  return numbers;
}

std::vector<double> ValueReader::ReadNumbers(const Storage& storage)
{
  return this->ReadNumbers(ArrayOf(storage), storage.layout.covers);
}
}
