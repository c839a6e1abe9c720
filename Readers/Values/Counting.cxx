// SPDX-License-Identifier: BSD-3-Clause
#include "Values/Counting.h"

#include "Core/System/Memory.h"
#include "Core/Tuning.h"

namespace fieldreaders
{
namespace
{
/// Null unless the values are to be kept.
std::shared_ptr<void> RoomToKeep(const Input& input, const Storage& storage, Context& context)
{
  const std::uint64_t bytes = SaturatingProduct(storage.ValuesSpanned(), SizeOf(storage.type));
  if (input.IsRandomAccess() || context.purpose != Purpose::ReadValues || bytes == 0 ||
    SaturatingSum(context.keptBytes, bytes) > GetTuning().keptBytes)
  {
    return nullptr;
  }
  context.keptBytes += bytes;
  return Allocate(bytes, 1);
}
}

TextEnd CountText(Input& input, Storage& storage, Context& context)
{
  const std::uint64_t expected = storage.ValuesSpanned();
  if (const std::shared_ptr<void> room = RoomToKeep(input, storage, context))
  {
    Storage all;
    all.type = storage.type;
    all.encoding = storage.encoding;
    all.layout.covers = Box::Range(0, static_cast<std::int64_t>(expected));
    const Array array = ArrayOf(all);
    TextEnd end = PlaceText(input, storage.offset,
      { Placement(all, { &array, all.layout.covers, room.get() }) }, expected + 1,
      context.progress);
    if (end.count == expected)
    {
      storage.memory = room;
      return end;
    }
  }
  return SkipText(input, storage.offset, std::get<Text>(storage.encoding),
    SaturatingSum(expected, 1), context.progress);
}

void KeepIfStreamed(Input& input, Storage& storage, Context& context)
{
  if (const std::shared_ptr<void> room = RoomToKeep(input, storage, context))
  {
    const std::uint64_t bytes = storage.EndOfBinary() - storage.offset;
    if (input.Read(storage.offset, static_cast<char*>(room.get()), bytes) == bytes)
    {
      ToHostOrder(room.get(), storage.ValuesSpanned(), SizeOf(storage.type),
        std::get<Binary>(storage.encoding).order);
      storage.memory = room;
    }
  }
}
}
