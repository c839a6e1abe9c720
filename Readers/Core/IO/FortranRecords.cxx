// SPDX-License-Identifier: BSD-3-Clause
#include "Core/IO/FortranRecords.h"

#include "Core/Limits.h"
#include "Core/Sizes.h"
#include "Core/Text/Cursor.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <utility>

namespace fieldreaders
{
namespace
{
std::optional<std::uint64_t> MarkerAt(
  Cursor& cursor, std::uint64_t offset, std::uint64_t bytes, ByteOrder order)
{
  cursor.JumpTo(offset);
  const std::string_view marker = cursor.Peek(bytes);
  if (marker.size() < bytes)
  {
    return std::nullopt;
  }
  if (bytes == 8)
  {
    std::uint64_t length = 0;
    std::memcpy(&length, marker.data(), bytes);
    return InHostOrder(length, order);
  }
  std::int32_t length = 0;
  std::memcpy(&length, marker.data(), bytes);
  // gfortran splits a record of over 2 GiB into parts with negative markers.
  return std::abs(std::int64_t{ InHostOrder(length, order) });
}

std::optional<std::uint64_t> LengthBetweenMarkers(
  Cursor& cursor, std::uint64_t start, std::uint64_t markerBytes, ByteOrder order)
{
  const std::optional<std::uint64_t> length = MarkerAt(cursor, start, markerBytes, order);
  const std::uint64_t closing = SaturatingSum(start + markerBytes, length.value_or(Unbounded));
  const bool isClosed = closing <= cursor.GetInput().MaxSize() &&
    MarkerAt(cursor, closing, markerBytes, order) == length;
  return isClosed ? length : std::nullopt;
}

class RecordInput final : public Input
{
public:
  explicit RecordInput(std::unique_ptr<Input> file)
    : Input(file->GetSource())
    , Below(std::move(file))
  {
  }

  std::size_t Read(std::uint64_t offset, char* buffer, std::size_t size) override
  {
    return this->GetSource()->records->Read(*this->Below, offset, buffer, size);
  }

  bool IsRandomAccess() const override { return this->Below->IsRandomAccess(); }
  std::uint64_t MaxSize() const override { return this->GetSource()->records->ContentBytes(); }
  void Verify() override { this->Below->Verify(); }

private:
  std::unique_ptr<Input> Below;
};
}

FortranRecords::FortranRecords(Input& file, std::uint64_t start)
{
  for (const std::uint64_t bytes : { 4, 8 })
  {
    for (const ByteOrder order : { ByteOrder::Little, ByteOrder::Big })
    {
      this->Marker = bytes;
      this->MarkerOrder = order;
      if (this->Walk(file, start))
      {
        return;
      }
    }
  }
  throw file.ErrorAtByte(start,
    "expected a Fortran record between two equal length markers, found none: the markers are bad "
    "or the file is cut short");
}

bool FortranRecords::Walk(Input& file, std::uint64_t start)
{
  Cursor cursor(file, start);
  std::uint64_t at = start;
  std::uint64_t lastContent = start;
  while (at < file.Size() && at - lastContent <= limits::HeaderBytes)
  {
    const auto length = LengthBetweenMarkers(cursor, at, this->Marker, this->MarkerOrder);
    if (!length)
    {
      break;
    }
    const std::uint64_t closing = at + this->Marker + *length;
    if (*length > 0)
    {
      this->FileStarts.push_back(at + this->Marker);
      this->ContentStarts.push_back(this->ContentStarts.back() + *length);
      lastContent = closing;
    }
    at = closing + this->Marker;
  }
  this->BadByte = at < file.Size() ? std::optional(at) : std::nullopt;
  return !this->FileStarts.empty();
}

std::size_t FortranRecords::RecordOf(std::uint64_t contentOffset) const
{
  return std::upper_bound(this->ContentStarts.begin(), this->ContentStarts.end(), contentOffset) -
    this->ContentStarts.begin() - 1;
}

bool FortranRecords::EndsRecord(std::uint64_t contentEnd) const
{
  return std::binary_search(this->ContentStarts.begin(), this->ContentStarts.end(), contentEnd);
}

std::uint64_t FortranRecords::ContentAt(std::uint64_t fileOffset) const
{
  const std::size_t next =
    std::upper_bound(this->FileStarts.begin(), this->FileStarts.end(), fileOffset) -
    this->FileStarts.begin();
  if (next == 0)
  {
    return 0;
  }
  return std::min(this->ContentStarts[next - 1] + (fileOffset - this->FileStarts[next - 1]),
    this->ContentStarts[next]);
}

std::uint64_t FortranRecords::FileOffsetAfter(std::uint64_t contentEnd) const
{
  const std::size_t record = this->RecordOf(contentEnd - 1);
  const std::uint64_t after = this->FileStarts[record] + (contentEnd - this->ContentStarts[record]);
  return contentEnd == this->ContentStarts[record + 1] ? after + this->Marker : after;
}

std::size_t FortranRecords::Read(
  Input& file, std::uint64_t contentOffset, char* buffer, std::size_t size) const
{
  std::size_t done = 0;
  for (std::size_t record = this->RecordOf(contentOffset);
       done < size && record < this->FileStarts.size(); ++record)
  {
    const std::uint64_t at = contentOffset + done;
    const std::size_t length =
      std::min<std::uint64_t>(size - done, this->ContentStarts[record + 1] - at);
    file.ReadExactly(
      this->FileStarts[record] + (at - this->ContentStarts[record]), buffer + done, length);
    done += length;
  }
  return done;
}

std::optional<std::uint64_t> RecordLengthAt(
  Input& file, std::uint64_t start, std::uint64_t markerBytes, ByteOrder order)
{
  Cursor cursor(file, start);
  return LengthBetweenMarkers(cursor, start, markerBytes, order);
}

SourcePtr RecordsOf(Input& file, std::uint64_t start)
{
  Source contents = *file.GetSource();
  contents.records = std::make_shared<const FortranRecords>(file, start);
  return std::make_shared<const Source>(std::move(contents));
}

std::unique_ptr<Input> OpenRecords(std::unique_ptr<Input> file)
{
  return std::make_unique<RecordInput>(std::move(file));
}
}
