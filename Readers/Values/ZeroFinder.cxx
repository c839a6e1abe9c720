// SPDX-License-Identifier: BSD-3-Clause
#include "Values/ZeroFinder.h"

#include "Core/System/Processor.h"

#include <algorithm>

namespace fieldreaders
{
namespace
{
template <class Real>
bool HasZeroVector(const Real* vectors, std::int64_t count)
{
  constexpr std::int64_t batch = 1024;
  for (std::int64_t first = 0; first < count; first += batch)
  {
    const Real* values = vectors + 3 * first;
    const std::int64_t size = 3 * std::min(batch, count - first);
    // Vector instructions make this quick, and few computed states have a component that is 0.
    using Count = std::conditional_t<sizeof(Real) == 4, std::int32_t, std::int64_t>;
    Count zeros = 0;
    for (std::int64_t i = 0; i < size; ++i)
    {
      zeros += values[i] == 0 ? 1 : 0;
    }
    for (std::int64_t i = 0; zeros >= 3 && i < size; i += 3)
    {
      if (values[i] == 0 && values[i + 1] == 0 && values[i + 2] == 0)
      {
        return true;
      }
    }
  }
  return false;
}

bool HasZeroOfType(ScalarType type, const void* vectors, std::int64_t count)
{
  return type == ScalarType::Float32 ? HasZeroVector(static_cast<const float*>(vectors), count)
                                     : HasZeroVector(static_cast<const double*>(vectors), count);
}

FIELDREADERS_AVX2 bool HasZeroWithAvx2(ScalarType type, const void* vectors, std::int64_t count)
{
  return HasZeroOfType(type, vectors, count);
}
}

void ZeroFinder::Add(const void* samples, std::int64_t count)
{
  if (this->HasFound || (HasAvx2() ? HasZeroWithAvx2 : HasZeroOfType)(this->Type, samples, count))
  {
    this->HasFound = true;
    return;
  }
  this->Unseen -= count;
}
}
