// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_Box_h
#define FieldReaders_Model_Box_h

#include "Core/Sizes.h"

#include <algorithm>
#include <array>
#include <cstdint>

namespace fieldreaders
{
using Index3 = std::array<std::int64_t, 3>;
using Vector3 = std::array<double, 3>;

/// It saturates.
inline std::uint64_t Product(const Index3& counts)
{
  return SaturatingProduct(SaturatingProduct(counts[0], counts[1]), counts[2]);
}

/// The samples from `begin` up to, but without, `end`.
struct Box
{
  Index3 begin{};
  Index3 end{};

  static Box Of(const Index3& counts) { return { {}, counts }; }
  /// Part of a list, which is a box along the first axis.
  static Box Range(std::int64_t begin, std::int64_t end)
  {
    return { { begin, 0, 0 }, { end, 1, 1 } };
  }

  std::int64_t Length(int axis) const { return std::max<std::int64_t>(end[axis] - begin[axis], 0); }
  Index3 Lengths() const { return { Length(0), Length(1), Length(2) }; }
  std::uint64_t Size() const { return Product(Lengths()); }

  Box Intersection(const Box& other) const
  {
    Box common;
    for (int axis = 0; axis < 3; ++axis)
    {
      common.begin[axis] = std::max(begin[axis], other.begin[axis]);
      common.end[axis] = std::min(end[axis], other.end[axis]);
    }
    return common;
  }

  bool operator==(const Box& other) const { return begin == other.begin && end == other.end; }
};

/// Calls `visit` with each index of `box`, the first axis fastest.
template <class Visitor>
void ForEachIndex(const Box& box, Visitor&& visit)
{
  for (std::int64_t k = box.begin[2]; k < box.end[2]; ++k)
  {
    for (std::int64_t j = box.begin[1]; j < box.end[1]; ++j)
    {
      for (std::int64_t i = box.begin[0]; i < box.end[0]; ++i)
      {
        visit(Index3{ i, j, k });
      }
    }
  }
}

/// The place of `index` in an array of `counts`, the first axis fastest.
inline std::int64_t FlatIndex(const Index3& index, const Index3& counts)
{
  return index[0] + counts[0] * (index[1] + counts[1] * index[2]);
}
}

#endif
