// SPDX-License-Identifier: BSD-3-Clause
#include "Model/Array.h"

#include <utility>

namespace fieldreaders
{
void Array::Append(Storage storage)
{
  storage.component = storages.empty() ? 0 : width;
  width = storage.component + storage.width;
  storages.push_back(std::move(storage));
}

Array ArrayOf(Storage storage)
{
  Array array;
  array.type = storage.type;
  array.Append(std::move(storage));
  return array;
}

Array AsPositions(Array coordinates)
{
  if (!IsReal(coordinates.type))
  {
    coordinates.type = ScalarType::Float64;
  }
  if (coordinates.width < 3)
  {
    Storage zeros;
    zeros.encoding = Computed{};
    zeros.width = 3 - coordinates.width;
    zeros.stride = zeros.width;
    zeros.layout = coordinates.storages.front().layout;
    coordinates.Append(zeros);
  }
  return coordinates;
}
}
