// SPDX-License-Identifier: BSD-3-Clause
#include "Core/System/Memory.h"

#include "Core/Error.h"
#include "Core/System/System.h"
#include "Core/Tuning.h"

#include <algorithm>

namespace fieldreaders
{
OutOfMemory::OutOfMemory(std::uint64_t bytes, const std::string& advice)
  : std::runtime_error(Message("not enough memory: ", Amount(bytes), " bytes (",
      bytes / limits::MiB, " MiB) are needed", advice.empty() ? "" : "; ", advice))
  , Needed(bytes)
{
}

std::uint64_t AvailableMemory()
{
  return std::min(UnusedMemory(), GetTuning().memoryBytes);
}

void RequireMemory(std::uint64_t bytes)
{
  // Asking the system costs more than a small array does.
  constexpr std::uint64_t small = 64 * limits::MiB;
  if (bytes > std::min(small, GetTuning().memoryBytes) && bytes > AvailableMemory())
  {
    throw OutOfMemory(bytes);
  }
}

Bulk Allocate(std::uint64_t count, std::size_t itemBytes)
{
  const std::uint64_t bytes = SaturatingProduct(count, itemBytes);
  RequireMemory(bytes);
  Bulk memory(AllocateBulk(bytes), FreeBulk);
  if (!memory)
  {
    throw OutOfMemory(bytes);
  }
  return memory;
}
}
