// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_System_ControlGroups_h
#define FieldReaders_Core_System_ControlGroups_h

#include <cstdint>
#include <optional>
#include <string>

// Linux's batch systems and containers cap a process through control groups of version 1 or 2.
namespace fieldreaders
{
/// What the kernel has free, within the groups' caps. `root` holds proc and sys.
std::uint64_t MemoryLeftOnLinux(const std::string& root = "");

/// The cores that the groups' CPU quota pays for, rounded up.
std::optional<int> CoresInQuota(const std::string& root = "");
}

#endif
