// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/BOV/DataFiles.h"

#include "Core/IO/Open.h"
#include "Core/IO/Paths.h"
#include "Core/Limits.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"
#include "Formats/BOV/FortranLayout.h"
#include "Values/ValueReader.h"

#include <utility>

namespace fieldreaders::bov
{
namespace
{
/// A gzip file ends with its inflated size, modulo 2^32.
bool HasSize(const Source& source, std::uint64_t size)
{
  std::uint32_t stated = 0;
  if (source.role != Role::PackedData || source.stamp.size < sizeof(stated))
  {
    return source.stamp.size == size;
  }
  File(source.path)
    .ReadAt(source.stamp.size - sizeof(stated), reinterpret_cast<char*>(&stated), sizeof(stated));
  return InHostOrder(stated, ByteOrder::Little) == static_cast<std::uint32_t>(size);
}

bool HasRoomForMarkers(const Storage& storage)
{
  const Source& source = *storage.source;
  return source.role == Role::PackedData
    ? !HasSize(source, storage.EndOfBinary())
    : source.stamp.size >= SaturatingSum(storage.EndOfBinary(), 4);
}

void AppendPlanes(Storage storage, std::vector<Storage>& storages)
{
  const int components = storage.width;
  storage.width = 1;
  storage.stride = 1;
  for (storage.component = 0; storage.component < components; ++storage.component)
  {
    storage.first = storage.component * storage.layout.covers.Size();
    storages.push_back(storage);
  }
}
}

std::optional<DataFiles::NumberedName> DataFiles::NumberedName::Parse(const std::string& name)
{
  const std::size_t start = name.find('%');
  const std::size_t end =
    start == std::string::npos ? start : name.find_first_not_of("0123456789.", start + 1);
  if (end == std::string::npos || (name[end] != 'd' && name[end] != 'i') ||
    name.find('%', end) != std::string::npos)
  {
    return std::nullopt;
  }
  const std::string flags = name.substr(start + 1, end - start - 1);
  const std::size_t point = flags.find('.');
  const std::int64_t width = ParseInteger(flags.substr(0, point)).value_or(0);
  const std::int64_t padded = StartsWith(flags, "0") ? width : 0;
  const std::int64_t digits =
    point == std::string::npos ? padded : ParseInteger(flags.substr(point + 1)).value_or(0);
  constexpr std::int64_t longestName = 255;
  if (width > longestName || digits > longestName)
  {
    return std::nullopt;
  }
  return NumberedName{ name.substr(0, start), name.substr(end + 1),
    static_cast<std::size_t>(digits), static_cast<std::size_t>(width) };
}

std::string DataFiles::NumberedName::For(std::int64_t number) const
{
  std::string text = Message(number);
  text.insert(0, digits - std::min(digits, text.size()), '0');
  text.insert(0, width - std::min(width, text.size()), ' ');
  return before + text + after;
}

DataFiles::DataFiles(const Header& header, bool isZonal)
  : Keywords(header)
  , Numbered(NumberedName::Parse(header.Name("DATA_FILE")))
  , BrickletSamples(header.Counts("DATA_SIZE"))
  , SharedPlanes(isZonal ? 0 : 1)
{
  if (this->Numbered && FindNamedFile(header.Path(), header.Name("DATA_FILE")))
  {
    this->Numbered.reset();
  }
  if (!this->Numbered || !header.Has("DATA_BRICKLETS"))
  {
    return;
  }
  const Index3 whole = std::exchange(this->BrickletSamples, header.Counts("DATA_BRICKLETS"));
  for (int axis = 0; axis < 3; ++axis)
  {
    if (whole[axis] % this->BrickletSamples[axis] != 0)
    {
      throw header.Unexpected("DATA_BRICKLETS", "sizes that divide DATA_SIZE");
    }
    this->Bricklets[axis] = whole[axis] / this->BrickletSamples[axis];
    if (this->Bricklets[axis] > 1 && this->BrickletSamples[axis] == this->SharedPlanes)
    {
      throw header.Unexpected("DATA_BRICKLETS", "nodal bricklets at least two points thick");
    }
  }
  if (Product(this->Bricklets) > limits::Blocks)
  {
    throw Error(header.Path(),
      Message("too many bricklet files: the limit is ", limits::Blocks, ", DATA_BRICKLETS gives ",
        Amount(Product(this->Bricklets))));
  }
}

Index3 DataFiles::Samples() const
{
  Index3 samples{};
  for (int axis = 0; axis < 3; ++axis)
  {
    samples[axis] = this->Bricklets[axis] * (this->BrickletSamples[axis] - this->SharedPlanes) +
      this->SharedPlanes;
  }
  return samples;
}

std::vector<Storage> DataFiles::Locate(const Storage& pattern, Warnings& warnings) const
{
  std::vector<Storage> storages;
  ForEachIndex(Box::Of(this->Bricklets),
    [&](const Index3& bricklet)
    {
      Storage storage = pattern;
      Box& covers = storage.layout.covers;
      for (int axis = 0; axis < 3; ++axis)
      {
        covers.begin[axis] = bricklet[axis] * (this->BrickletSamples[axis] - this->SharedPlanes);
        covers.end[axis] = covers.begin[axis] + this->BrickletSamples[axis];
      }
      storage =
        this->LocateOne(this->Numbered ? this->Numbered->For(FlatIndex(bricklet, this->Bricklets))
                                       : this->Keywords.Name("DATA_FILE"),
          storage);
      // A file of just the right length stays closed, since another rank may be the one to read it.
      const std::optional<std::uint64_t> records =
        HasRoomForMarkers(storage) ? StepOverMarkers(storage) : std::nullopt;
      if (storage.source->records ||
        (storage.source->role == Role::BinaryData &&
          storage.source->stamp.size < storage.EndOfBinary()))
      {
        RequireRoom(*Open(storage.source), storage, storage.ValuesSpanned());
      }
      if (storages.empty() && !storage.source->records)
      {
        this->CheckType(storage, warnings);
      }
      if (this->IsPlanar(storage, records.value_or(1), warnings))
      {
        AppendPlanes(storage, storages);
      }
      else
      {
        storages.push_back(storage);
      }
    });
  return storages;
}

bool DataFiles::IsPlanar(const Storage& storage, std::uint64_t records, Warnings& warnings) const
{
  const std::optional<bool> stated = this->Keywords.IsPlanar();
  const ComponentOrder order =
    stated ? ComponentOrder{ *stated } : ComponentOrderOf(records, storage);
  if (!order.isCertain)
  {
    warnings.Add(this->Keywords.Path(),
      Message("the data is in ", records, " Fortran records, which do not tell how its ",
        storage.width,
        " components are ordered; they are read one whole component after another. The header line "
        "\"# CDM_ARRAY_SHAPE: ijkn\" confirms that, and \"nijk\" keeps each sample together"));
  }
  if (order.isPlanar && Product(this->Bricklets) * storage.width > limits::Blocks)
  {
    throw Error(this->Keywords.Path(),
      Message(
        "too many components in separate planes: the limit over all files is ", limits::Blocks));
  }
  return order.isPlanar;
}

/// A file may be longer than its values, but one that fits a wider type exactly most likely has it.
void DataFiles::CheckType(const Storage& storage, Warnings& warnings) const
{
  const std::uint64_t bytes = SaturatingProduct(storage.ValuesSpanned(), SizeOf(storage.type));
  const bool isDeclared = this->Keywords.Has("DATA_FORMAT");
  for (const std::uint64_t times : { 2, 4, 8 })
  {
    const std::uint64_t size = SaturatingSum(storage.offset, SaturatingProduct(times, bytes));
    const bool hasEndMarker = storage.offset == 4 && HasSize(*storage.source, size + 4);
    if ((isDeclared && times > 2) || !(HasSize(*storage.source, size) || hasEndMarker))
    {
      continue;
    }
    const std::string excess =
      Message(BaseNameOf(storage.source->path), " has exactly ", times, " times the bytes");
    if (!isDeclared)
    {
      throw Error(this->Keywords.Path(),
        Message(
          "expected a DATA_FORMAT line, found none: without it the values are single bytes, but ",
          excess));
    }
    warnings.Add(this->Keywords.Path(),
      Message(excess,
        " that DATA_FORMAT needs; only the first half is read, which is wrong if its type is twice "
        "as wide"));
  }
}

Storage DataFiles::LocateOne(const std::string& name, Storage storage) const
{
  const std::string& header = this->Keywords.Path();
  const std::optional<std::string> path = FindNamedFile(header, name);
  if (!path)
  {
    throw Error(
      header, Message("DATA_FILE not found: ", PathFrom(header, name)), ErrorKind::Unavailable);
  }
  storage.source = MakeSource(*path, Role::BinaryData);
  storage.offset = std::max<std::int64_t>(this->Keywords.Integer("BYTE_OFFSET", 0), 0);
  return storage;
}
}
