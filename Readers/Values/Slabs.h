// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Values_Slabs_h
#define FieldReaders_Values_Slabs_h

#include "Core/System/Memory.h"
#include "Values/Placement.h"

#include <map>
#include <mutex>

namespace fieldreaders
{
/// Passes runs of values on to a placement. Where the file's slowest axis is the target's fastest,
/// a short run would touch a cache line for each value, so whole planes are collected first.
class Slabs
{
public:
  /// `total` values will come, from any threads and in any order.
  Slabs(const Placement& placement, std::uint64_t total);

  void Add(Values values, std::uint64_t first, std::uint64_t count);

private:
  struct Slab
  {
    Bulk memory{ nullptr, nullptr };
    std::uint64_t filled = 0;
  };

  const Placement& Destination;
  std::uint64_t Total;
  /// Of one slab; 0 if runs are placed at once.
  std::uint64_t Size = 0;
  std::mutex Mutex;
  std::map<std::uint64_t, Slab> Open;
  std::vector<Bulk> Spare;
};
}

#endif
