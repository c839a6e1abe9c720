// SPDX-License-Identifier: BSD-3-Clause
#include "Core/Memory.h"

#include "Core/Error.h"
#include "Core/Limits.h"
#include "Core/Sizes.h"

namespace fieldreaders
{
OutOfMemory::OutOfMemory(std::uint64_t bytes)
  : std::runtime_error(Message(
      "not enough memory: ", Amount(bytes), " bytes (", bytes / limits::MiB, " MiB) are needed"))
{
}

void RequireMemory(std::uint64_t bytes)
{
  // Asking the system costs more than a small array does.
  constexpr std::uint64_t small = 64 * limits::MiB;
  if (bytes > small && bytes > AvailableMemory())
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
