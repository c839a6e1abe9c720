// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/AVS/OrderGuess.h"

#include "Values/ValueReader.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace fieldreaders::avs
{
namespace
{
constexpr int WantedItems = 4096;

/// What a run costs when it is read in one byte order. Smooth data is cheap.
class Cost
{
public:
  explicit Cost(ScalarType type)
    : Type(type)
    , Bias(type == ScalarType::Float64 ? 1023 : 127)
    , Last(IsReal(type) ? Bias : 0)
  {
  }

  void Add(std::uint64_t bits)
  {
    if (!IsReal(this->Type))
    {
      this->Step(this->Type == ScalarType::Int16 ? static_cast<std::int16_t>(bits)
                                                 : static_cast<std::int32_t>(bits));
      return;
    }
    const bool isDouble = this->Type == ScalarType::Float64;
    const std::uint64_t magnitude = bits & (isDouble ? 0x7FFFFFFFFFFFFFFFU : 0x7FFFFFFFU);
    const auto exponent = static_cast<std::int64_t>(magnitude >> (isDouble ? 52U : 23U));
    if (magnitude == 0)
    {
      return;
    }
    if (exponent == 0 || exponent == 2 * this->Bias + 1)
    {
      this->Sum += 2 * this->Bias;
    }
    else
    {
      this->Step(exponent);
    }
  }

  std::int64_t Total() const { return this->Sum; }

private:
  void Step(std::int64_t next) { this->Sum += std::abs(next - std::exchange(this->Last, next)); }

  ScalarType Type;
  std::int64_t Bias;
  std::int64_t Last;
  std::int64_t Sum = 0;
};

/// A run, read as unsigned integers in little-endian order.
struct Run
{
  explicit Run(Storage storage)
    : type(storage.type)
    , little(type)
    , big(type)
  {
    const std::size_t size = SizeOf(type);
    storage.type = size == 2 ? ScalarType::UInt16 : ScalarType::UInt32;
    storage.type = size == 8 ? ScalarType::UInt64 : storage.type;
    storage.encoding = Binary{ ByteOrder::Little };
    storage.layout = { Box::Range(0, static_cast<std::int64_t>(storage.layout.covers.Size())) };
    bits = ArrayOf(storage);
    bits.type = ScalarType::UInt64;
  }

  void Add(const std::vector<std::uint64_t>& items)
  {
    for (auto item = items.begin(); item != items.end() && counted < WantedItems; ++item)
    {
      if (*item == std::exchange(previous, *item))
      {
        continue;
      }
      std::uint64_t swapped = 0;
      for (std::size_t byte = 0; byte < SizeOf(type); ++byte)
      {
        swapped = (swapped << 8U) | ((*item >> (8 * byte)) & 0xFFU);
      }
      little.Add(*item);
      big.Add(swapped);
      isAmbiguous = isAmbiguous || swapped != *item;
      ++counted;
    }
  }

  ScalarType type;
  Array bits;
  Cost little;
  Cost big;
  std::uint64_t previous = 0;
  int counted = 0;
  bool isAmbiguous = false;
};

/// Adds the items of `range` to the runs that want more. False if none did.
bool ReadMore(std::vector<Run>& runs, const Box& range, ValueReader& reader)
{
  std::vector<Target> targets;
  std::vector<std::vector<std::uint64_t>> buffers(runs.size());
  for (std::size_t i = 0; i < runs.size(); ++i)
  {
    const Box box = range.Intersection(runs[i].bits.storages.front().layout.covers);
    if (runs[i].counted == WantedItems || box.Size() == 0)
    {
      continue;
    }
    buffers[i].resize(box.Size());
    targets.push_back({ &runs[i].bits, box, buffers[i].data() });
  }
  reader.Read(targets, {});
  for (std::size_t i = 0; i < runs.size(); ++i)
  {
    runs[i].Add(buffers[i]);
  }
  return !targets.empty();
}

OrderGuess Judge(const std::vector<Run>& runs)
{
  for (const bool ofReals : { true, false })
  {
    std::int64_t little = 0;
    std::int64_t big = 0;
    for (const Run& run : runs)
    {
      little += IsReal(run.type) == ofReals ? run.little.Total() : 0;
      big += IsReal(run.type) == ofReals ? run.big.Total() : 0;
    }
    if (little != big)
    {
      return { big < little ? ByteOrder::Big : ByteOrder::Little,
        5 * std::min(little, big) > 4 * std::max(little, big) };
    }
  }
  return { ByteOrder::Little,
    std::any_of(runs.begin(), runs.end(), [](const Run& run) { return run.isAmbiguous; }) };
}
}

OrderGuess GuessByteOrder(const std::vector<Storage>& storages)
{
  std::vector<Run> runs(storages.begin(), storages.end());
  const std::int64_t longestRange = std::max<std::int64_t>(
    (1 << 18) / std::max<std::int64_t>(static_cast<std::int64_t>(runs.size()), 1), 256);
  ValueReader reader;
  Box range = Box::Range(0, std::min<std::int64_t>(2 * std::int64_t{ WantedItems }, longestRange));
  while (ReadMore(runs, range, reader))
  {
    // A component that is all zeros must not cost a pass over the file when another has settled it.
    const bool hasFullRun = std::any_of(runs.begin(), runs.end(),
      [](const Run& run) { return run.counted == WantedItems && IsReal(run.type); });
    if (hasFullRun && range.end[0] >= longestRange && !Judge(runs).isDoubtful)
    {
      break;
    }
    range = Box::Range(range.end[0], range.end[0] + std::min(range.end[0], longestRange));
  }
  return Judge(runs);
}
}
