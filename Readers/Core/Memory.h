// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_Memory_h
#define FieldReaders_Core_Memory_h

#include "Core/System.h"

#include <cstdint>
#include <memory>
#include <stdexcept>

namespace fieldreaders
{
/// Says how much was needed. Whoever knows the file adds its name.
class OutOfMemory : public std::runtime_error
{
public:
  explicit OutOfMemory(std::uint64_t bytes);
};

/// Throws unless this much can be filled. The kernel grants more than it has, and kills later.
void RequireMemory(std::uint64_t bytes);

using Bulk = std::unique_ptr<void, void (*)(void*)>;

/// Uninitialized memory for `count` items.
Bulk Allocate(std::uint64_t count, std::size_t itemBytes);
}

#endif
