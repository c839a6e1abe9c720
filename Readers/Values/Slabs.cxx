// SPDX-License-Identifier: BSD-3-Clause
#include "Values/Slabs.h"

#include "Core/Tuning.h"

#include <cstring>

namespace fieldreaders
{
Slabs::Slabs(const Placement& placement, std::uint64_t total)
  : Destination(placement)
  , Total(total)
{
  constexpr std::uint64_t twoCacheLines = 128;
  const std::uint64_t sampleBytes = placement.Stored().stride * SizeOf(placement.Stored().type);
  const std::uint64_t planeBytes =
    SaturatingProduct(Product({ placement.Counts()[0], placement.Counts()[1], 1 }), sampleBytes);
  const std::uint64_t planes =
    std::min(twoCacheLines / sampleBytes, 32 * GetTuning().chunkBytes / planeBytes);
  if (placement.FastestInTarget() == 2 && planes > 1 &&
    planes * planeBytes > GetTuning().chunkBytes && placement.Wanted().step == Index3{ 1, 1, 1 })
  {
    this->Size = planes * planeBytes / SizeOf(placement.Stored().type);
  }
}

void Slabs::Add(Values values, std::uint64_t first, std::uint64_t count)
{
  if (this->Size == 0)
  {
    this->Destination.PlaceRun(values, first, count);
    return;
  }
  const std::size_t valueBytes = SizeOf(values.type);
  for (std::uint64_t at = first; at < first + count;)
  {
    const std::uint64_t begin = at / this->Size * this->Size;
    const std::uint64_t size = std::min(this->Size, this->Total - begin);
    const std::uint64_t part = std::min(first + count, begin + size) - at;
    std::unique_lock lock(this->Mutex);
    Slab& slab = this->Open[begin];
    if (!slab.memory && this->Spare.empty())
    {
      slab.memory = Allocate(this->Size, valueBytes);
    }
    else if (!slab.memory)
    {
      slab.memory = std::move(this->Spare.back());
      this->Spare.pop_back();
    }
    char* const memory = static_cast<char*>(slab.memory.get());
    lock.unlock();
    std::memcpy(memory + (at - begin) * valueBytes, values.data + (at - first) * valueBytes,
      part * valueBytes);
    at += part;
    lock.lock();
    if ((slab.filled += part) == size)
    {
      lock.unlock();
      this->Destination.PlaceRun({ memory, values.type }, begin, size);
      lock.lock();
      this->Spare.push_back(std::move(slab.memory));
      this->Open.erase(begin);
    }
  }
}
}
