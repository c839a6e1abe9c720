// SPDX-License-Identifier: BSD-3-Clause
#include "Values/Passes.h"

#include <map>
#include <tuple>

namespace fieldreaders
{
namespace
{
/// Where a binary storage starts within the samples of `lead`, if it is interleaved with it.
std::optional<std::int64_t> LaneWithin(const Placement& lead, const Placement& other)
{
  const Storage& a = lead.Stored();
  const Storage& b = other.Stored();
  const std::uint64_t size = SizeOf(a.type);
  const std::uint64_t distance = FirstByte(b) - FirstByte(a);
  const bool interleaved = FirstByte(b) >= FirstByte(a) && distance % size == 0 &&
    distance / size + b.width <= a.stride &&
    std::get<Binary>(a.encoding).order == std::get<Binary>(b.encoding).order &&
    lead.Counts() == other.Counts() && lead.Wanted() == other.Wanted();
  return interleaved ? std::optional(static_cast<std::int64_t>(distance / size)) : std::nullopt;
}
}

std::uint64_t FirstByte(const Storage& storage)
{
  return storage.offset + storage.first * SizeOf(storage.type);
}

std::vector<Pass> PlanPasses(const std::vector<Target>& targets)
{
  std::vector<Pass> passes;
  // Text is keyed by where it starts, binary by its stride.
  using Key = std::tuple<const Source*, ScalarType, std::size_t, std::uint64_t, std::uint64_t>;
  std::map<Key, std::size_t> latest;
  for (const Target& target : targets)
  {
    for (const Storage& storage : target.array->storages)
    {
      if (target.samples.NumbersIn(storage.layout.covers).Size() == 0)
      {
        continue;
      }
      const Placement placement(storage, target);
      const auto* text = std::get_if<Text>(&storage.encoding);
      const Key key{ storage.source.get(), storage.type, storage.encoding.index(),
        text != nullptr ? storage.offset : storage.stride, text != nullptr ? text->skipLines : 0 };
      const auto known = latest.find(key);
      std::optional<std::int64_t> lane;
      if (known != latest.end() && storage.source && !storage.memory &&
        !passes[known->second].front().placement.Stored().memory)
      {
        lane = text != nullptr ? 0 : LaneWithin(passes[known->second].front().placement, placement);
      }
      if (lane)
      {
        passes[known->second].push_back({ placement, *lane });
      }
      else
      {
        latest[key] = passes.size();
        passes.push_back({ { placement, 0 } });
      }
    }
  }
  return passes;
}
}
