// SPDX-License-Identifier: BSD-3-Clause
#include "Values/ZeroFinder.h"

#include "Core/System/Processor.h"

#include <algorithm>
#include <array>
#include <functional>
#include <numeric>

namespace fieldreaders
{
namespace
{
/// `count` is a multiple of the lanes, which keep the vector instructions from waiting on each
/// other.
template <class Real>
bool HasZeroValue(const Real* values, std::int64_t count)
{
  constexpr std::int64_t lanes = 128 / sizeof(Real);
  using Flag = std::conditional_t<sizeof(Real) == 4, std::int32_t, std::int64_t>;
  std::array<Flag, lanes> isZero{};
  for (std::int64_t i = 0; i < count; i += lanes)
  {
    FIELDREADERS_VECTOR_LOOP
    for (std::int64_t lane = 0; lane < lanes; ++lane)
    {
      isZero[lane] |= values[i + lane] == 0 ? -1 : 0;
    }
  }
  return std::accumulate(isZero.begin(), isZero.end(), Flag{}, std::bit_or<>()) != 0;
}

template <class Real>
bool HasZeroVector(const Real* vectors, std::int64_t count)
{
  constexpr std::int64_t batch = 1024;
  for (std::int64_t first = 0; first < count; first += batch)
  {
    const Real* values = vectors + 3 * first;
    const std::int64_t size = 3 * std::min(batch, count - first);
    // Few computed states have even one component that is 0.
    const bool hasZeros = size < 3 * batch || HasZeroValue(values, size);
    for (std::int64_t i = 0; hasZeros && i < size; i += 3)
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
