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

  bool Contains(const Index3& index) const
  {
    return Intersection({ index, { index[0] + 1, index[1] + 1, index[2] + 1 } }).Size() > 0;
  }

  bool operator==(const Box& other) const { return begin == other.begin && end == other.end; }
};

/// Every step-th sample of a box, from its first.
struct Selection
{
  Selection() = default;
  Selection(const Box& within, const Index3& every = { 1, 1, 1 })
    : box(within)
    , step(every)
  {
  }

  Box box;
  Index3 step{ 1, 1, 1 };

  std::int64_t Count(int axis) const { return (box.Length(axis) + step[axis] - 1) / step[axis]; }
  Index3 Counts() const { return { Count(0), Count(1), Count(2) }; }
  std::uint64_t Size() const { return Product(Counts()); }

  /// Where its sample number `index` lies.
  Index3 At(const Index3& index) const
  {
    return { box.begin[0] + index[0] * step[0], box.begin[1] + index[1] * step[1],
      box.begin[2] + index[2] * step[2] };
  }

  /// The numbers of those of its samples that lie in `other`.
  Box NumbersIn(const Box& other) const
  {
    Box numbers;
    for (int axis = 0; axis < 3; ++axis)
    {
      const auto countBefore = [&](std::int64_t end)
      {
        const std::int64_t length =
          std::clamp<std::int64_t>(end - box.begin[axis], 0, box.Length(axis));
        return (length + step[axis] - 1) / step[axis];
      };
      numbers.begin[axis] = countBefore(other.begin[axis]);
      numbers.end[axis] = countBefore(other.end[axis]);
    }
    return numbers;
  }

  /// Those of its samples that have these numbers.
  Selection Part(const Box& numbers) const
  {
    return { Box{ At(numbers.begin), At(numbers.end) }.Intersection(box), step };
  }

  bool operator==(const Selection& other) const { return box == other.box && step == other.step; }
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

/// The inverse of FlatIndex.
inline Index3 IndexAt(std::int64_t flat, const Index3& counts)
{
  return { flat % counts[0], flat / counts[0] % counts[1], flat / counts[0] / counts[1] };
}

inline Index3 Offset(const Index3& index, const Index3& origin)
{
  return { index[0] - origin[0], index[1] - origin[1], index[2] - origin[2] };
}
}

#endif
