// SPDX-License-Identifier: BSD-3-Clause
#include "Values/Generated.h"

#include <algorithm>
#include <cstring>

namespace fieldreaders
{
namespace
{
void Compute(
  const Computed& computed, int width, std::int64_t sample, std::int64_t count, double* values)
{
  std::fill_n(values, count, 0.0);
  for (double* item = values; item < values + count; item += width, ++sample)
  {
    std::int64_t rest = sample;
    for (auto term = computed.terms.rbegin(); term != computed.terms.rend();
         rest /= term->count, ++term)
    {
      for (int component = 0; component < width; ++component)
      {
        item[component] += term->At(rest % term->count, component);
      }
    }
  }
}

void Mark(
  const std::vector<double>& marked, std::int64_t sample, std::int64_t count, double* values)
{
  std::fill_n(values, count, 0.0);
  const auto end =
    std::lower_bound(marked.begin(), marked.end(), static_cast<double>(sample + count));
  for (auto at = std::lower_bound(marked.begin(), end, static_cast<double>(sample)); at != end;
       ++at)
  {
    values[static_cast<std::int64_t>(*at) - sample] = 1;
  }
}
}

SampleSupply SupplyWithoutFile(const Storage& storage)
{
  if (storage.memory)
  {
    return { storage.type, true,
      [&storage](std::int64_t sample, std::int64_t count, char* buffer)
      {
        const std::size_t size = SizeOf(storage.type);
        std::memcpy(buffer,
          static_cast<const char*>(storage.memory.get()) +
            (storage.first + sample * storage.stride) * size,
          count * size);
      } };
  }
  return { ScalarType::Float64, true,
    [&storage](std::int64_t sample, std::int64_t count, char* buffer)
    {
      auto* values = reinterpret_cast<double*>(buffer);
      if (const auto* computed = std::get_if<Computed>(&storage.encoding))
      {
        Compute(*computed, storage.width, sample, count, values);
      }
      else
      {
        Mark(*std::get<Marked>(storage.encoding).samples, sample, count, values);
      }
    } };
}
}
