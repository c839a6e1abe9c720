// SPDX-License-Identifier: BSD-3-Clause
#include "Core/ByteOrder.h"

#include "Core/System.h"

#include <cstdint>
#include <cstring>

namespace fieldreaders
{
namespace
{
constexpr ByteOrder HostOrder =
  __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? ByteOrder::Big : ByteOrder::Little;

template <class Word, class Swap>
void SwapEach(char* items, std::size_t count, Swap swap)
{
  for (std::size_t i = 0; i < count; ++i)
  {
    Word word = 0;
    std::memcpy(&word, items + i * sizeof(Word), sizeof(Word));
    word = swap(word);
    std::memcpy(items + i * sizeof(Word), &word, sizeof(Word));
  }
}

void SwapAll(char* items, std::size_t count, std::size_t size)
{
  if (size == 2)
  {
    SwapEach<std::uint16_t>(items, count, [](auto word) { return __builtin_bswap16(word); });
  }
  else if (size == 4)
  {
    SwapEach<std::uint32_t>(items, count, [](auto word) { return __builtin_bswap32(word); });
  }
  else if (size == 8)
  {
    SwapEach<std::uint64_t>(items, count, [](auto word) { return __builtin_bswap64(word); });
  }
}

FIELDREADERS_AVX2 void SwapAllWithAvx2(char* items, std::size_t count, std::size_t size)
{
  SwapAll(items, count, size);
}
}

void ToHostOrder(void* items, std::size_t count, std::size_t size, ByteOrder order)
{
  if (order != HostOrder)
  {
    (HasAvx2() ? SwapAllWithAvx2 : SwapAll)(static_cast<char*>(items), count, size);
  }
}
}
