// SPDX-License-Identifier: BSD-3-Clause
#include "Core/System/ByteOrder.h"

#include "Core/System/Processor.h"

#include <cstdint>
#include <cstring>

namespace fieldreaders
{
namespace
{

template <class Word>
Word Swapped(Word word)
{
#ifdef _MSC_VER
  return static_cast<Word>(_byteswap_uint64(word) >> (64 - 8 * sizeof(Word)));
#else
  if constexpr (sizeof(Word) == 2)
  {
    return __builtin_bswap16(word);
  }
  else if constexpr (sizeof(Word) == 4)
  {
    return __builtin_bswap32(word);
  }
  else
  {
    return __builtin_bswap64(word);
  }
#endif
}

template <class Word>
void SwapEach(char* items, std::size_t count)
{
  for (std::size_t i = 0; i < count; ++i)
  {
    Word word = 0;
    std::memcpy(&word, items + i * sizeof(Word), sizeof(Word));
    word = Swapped(word);
    std::memcpy(items + i * sizeof(Word), &word, sizeof(Word));
  }
}

void SwapAll(char* items, std::size_t count, std::size_t size)
{
  if (size == 2)
  {
    SwapEach<std::uint16_t>(items, count);
  }
  else if (size == 4)
  {
    SwapEach<std::uint32_t>(items, count);
  }
  else if (size == 8)
  {
    SwapEach<std::uint64_t>(items, count);
  }
}

FIELDREADERS_AVX2 void SwapAllWithAvx2(char* items, std::size_t count, std::size_t size)
{
  SwapAll(items, count, size);
}
}

void ToHostOrder(void* items, std::size_t count, std::size_t size, ByteOrder order)
{
  if (order != HostOrder())
  {
    (HasAvx2() ? SwapAllWithAvx2 : SwapAll)(static_cast<char*>(items), count, size);
  }
}
}
