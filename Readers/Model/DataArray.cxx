// SPDX-License-Identifier: BSD-3-Clause
#include "Model/DataArray.h"

#include "Core/System/Memory.h"

#include <algorithm>

namespace fieldreaders
{
BufferPtr HeapBuffer(ScalarType type, int width, std::int64_t count)
{
  struct Owner : Buffer
  {
    Bulk memory{ nullptr, nullptr };
  };
  const auto owner = std::make_shared<Owner>();
  owner->memory = Allocate(count, width * SizeOf(type));
  owner->data = owner->memory.get();
  return owner;
}

const DataArray* FindArray(const std::vector<DataArray>& arrays, const std::string& name)
{
  const auto found = std::find_if(
    arrays.begin(), arrays.end(), [&](const DataArray& array) { return array.name == name; });
  return found == arrays.end() ? nullptr : &*found;
}
}
