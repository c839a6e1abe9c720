// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/BOV/FortranLayout.h"

#include "Core/IO/FortranRecords.h"
#include "Core/IO/Open.h"

namespace fieldreaders::bov
{
std::optional<std::uint64_t> StepOverMarkers(Storage& storage)
{
  // gfortran splits a longer record into parts of this length.
  constexpr std::uint64_t longestRecord = 2147483639;
  const std::uint64_t bytes = SaturatingProduct(storage.ValuesSpanned(), SizeOf(storage.type));
  const std::uint64_t rowBytes = storage.layout.covers.Length(0) * SizeOf(storage.type);
  const std::unique_ptr<Input> file = Open(storage.source);
  // Looking for a marker beyond its end would inflate all of a gzip file.
  if (SaturatingSum(storage.offset, bytes) > file->MaxSize())
  {
    return std::nullopt;
  }
  for (const std::uint64_t marker : { 4, 8 })
  {
    const std::uint64_t start = storage.offset < marker ? 0 : storage.offset - marker;
    const std::uint64_t length =
      RecordLengthAt(*file, start, marker, std::get<Binary>(storage.encoding).order).value_or(0);
    const bool isSplit = length == longestRecord && bytes > length;
    if (!isSplit && (length == 0 || length % rowBytes != 0 || bytes % length != 0))
    {
      continue;
    }
    storage.offset = start + marker;
    if (length < bytes)
    {
      storage.source = RecordsOf(*file, start);
      storage.offset = 0;
    }
    if (!isSplit)
    {
      return bytes / length;
    }
    // Each component may be a split record of its own.
    const FortranRecords& records = *storage.source->records;
    return records.EndsRecord(bytes / storage.width) ? storage.width : 1;
  }
  return std::nullopt;
}

ComponentOrder ComponentOrderOf(std::uint64_t records, const Storage& storage)
{
  const auto components = static_cast<std::uint64_t>(storage.width);
  if (components == 1 || records % components != 0)
  {
    return {};
  }
  const Index3 samples = storage.layout.covers.Lengths();
  const bool maybeWholeSamples = records == static_cast<std::uint64_t>(samples[2]) ||
    records == Product({ 1, samples[1], samples[2] });
  if (records == components)
  {
    return { true, !maybeWholeSamples };
  }
  // With a record for each plane of each component, either loop may be the outer one.
  return { !maybeWholeSamples, maybeWholeSamples };
}
}
