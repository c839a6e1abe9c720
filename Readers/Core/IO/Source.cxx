// SPDX-License-Identifier: BSD-3-Clause
#include "Core/IO/Source.h"

#include "Core/Text/Strings.h"

namespace fieldreaders
{
SourcePtr MakeSource(const std::string& path, Role role)
{
  const bool isPacked = role == Role::BinaryData && EndsWith(Lower(path), ".gz");
  return std::make_shared<const Source>(
    Source{ path, StampOf(path), isPacked ? Role::PackedData : role, nullptr, nullptr });
}
}
