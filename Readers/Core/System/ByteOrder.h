// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_System_ByteOrder_h
#define FieldReaders_Core_System_ByteOrder_h

#include <cstddef>
#include <cstdint>
#include <cstring>

namespace fieldreaders
{
enum class ByteOrder
{
  Little,
  Big
};

inline ByteOrder HostOrder()
{
  const std::uint16_t one = 1;
  unsigned char first = 0;
  std::memcpy(&first, &one, 1);
  return first == 1 ? ByteOrder::Little : ByteOrder::Big;
}

/// Turns `count` items of `size` bytes from `order` into this machine's, in place.
void ToHostOrder(void* items, std::size_t count, std::size_t size, ByteOrder order);

template <class T>
T InHostOrder(T item, ByteOrder order)
{
  ToHostOrder(&item, 1, sizeof(T), order);
  return item;
}
}

#endif
