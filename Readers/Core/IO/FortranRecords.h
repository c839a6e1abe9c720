// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_IO_FortranRecords_h
#define FieldReaders_Core_IO_FortranRecords_h

#include "Core/IO/Input.h"
#include "Core/System/ByteOrder.h"

#include <optional>
#include <vector>

namespace fieldreaders
{
/// The records of a Fortran unformatted file, each between two equal length markers.
/// A "content offset" counts the bytes of the records alone.
class FortranRecords
{
public:
  /// Walks the records from byte `start` to the end or the first bad marker. Throws if the first is
  /// bad.
  FortranRecords(Input& file, std::uint64_t start);

  ByteOrder Order() const { return this->MarkerOrder; }
  std::uint64_t MarkerBytes() const { return this->Marker; }
  std::uint64_t ContentBytes() const { return this->ContentStarts.back(); }
  /// Where the markers stop making sense, if that is before the end of the file.
  std::optional<std::uint64_t> FirstBadByte() const { return this->BadByte; }

  /// Whether a record ends with the content before `contentEnd`.
  bool EndsRecord(std::uint64_t contentEnd) const;
  /// The first content at or after a byte of the file.
  std::uint64_t ContentAt(std::uint64_t fileOffset) const;
  /// The byte of the file that follows the content before `contentEnd`, and its closing marker if
  /// any.
  std::uint64_t FileOffsetAfter(std::uint64_t contentEnd) const;

  std::size_t Read(Input& file, std::uint64_t contentOffset, char* buffer, std::size_t size) const;

private:
  bool Walk(Input& file, std::uint64_t start);
  std::size_t RecordOf(std::uint64_t contentOffset) const;

  std::uint64_t Marker = 4;
  ByteOrder MarkerOrder = ByteOrder::Little;
  std::vector<std::uint64_t> FileStarts;
  /// One more than there are records.
  std::vector<std::uint64_t> ContentStarts{ 0 };
  std::optional<std::uint64_t> BadByte;
};

/// The length of the record at byte `start`, if it lies between two equal markers.
std::optional<std::uint64_t> RecordLengthAt(
  Input& file, std::uint64_t start, std::uint64_t markerBytes, ByteOrder order);

/// A source whose bytes are the contents of the records of `file` from byte `start` on.
SourcePtr RecordsOf(Input& file, std::uint64_t start);

/// The contents of the records of `file`'s source.
std::unique_ptr<Input> OpenRecords(std::unique_ptr<Input> file);
}

#endif
