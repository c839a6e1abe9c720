// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_System_Memory_h
#define FieldReaders_Core_System_Memory_h

#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>

namespace fieldreaders
{
/// Says how much was needed. Whoever knows the file adds its name.
class OutOfMemory : public std::runtime_error
{
public:
  /// `advice` tells what would fit.
  explicit OutOfMemory(std::uint64_t bytes, const std::string& advice = {});

  std::uint64_t Bytes() const { return this->Needed; }

private:
  std::uint64_t Needed;
};

/// What this process can still fill without being killed.
std::uint64_t AvailableMemory();

/// Throws unless this much can be filled. The kernel grants more than it has, and kills later.
void RequireMemory(std::uint64_t bytes);

using Bulk = std::unique_ptr<void, void (*)(void*)>;

/// Uninitialized memory for `count` items, which is quick to fill for the first time.
Bulk Allocate(std::uint64_t count, std::size_t itemBytes);
}

#endif
