// SPDX-License-Identifier: BSD-3-Clause
#include "Values/StridedCopy.h"

#include "Core/System/Processor.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>
#include <type_traits>

namespace fieldreaders
{
namespace
{
/// Puts the loops in the order of the destination, and joins those that continue one another.
void Simplify(Loops& loops)
{
  const auto rank = [](const Loop& loop)
  { return loop.count == 1 ? std::numeric_limits<std::int64_t>::max() : std::abs(loop.toStep); };
  std::sort(
    loops.begin(), loops.end(), [&](const Loop& a, const Loop& b) { return rank(a) < rank(b); });
  Loop& inner = loops[0];
  while (loops[1].count > 1 && loops[1].fromStep == inner.count * inner.fromStep &&
    loops[1].toStep == inner.count * inner.toStep)
  {
    inner.count *= loops[1].count;
    loops = { inner, loops[2], loops[3], Loop{} };
  }
}

template <class From, class To, class Row>
void ForEachRow(const From* from, To* to, const Loops& loops, Row row)
{
  const auto [inner, a, b, c] = loops;
  for (std::int64_t k = 0; k < c.count; ++k)
  {
    for (std::int64_t j = 0; j < b.count; ++j)
    {
      for (std::int64_t i = 0; i < a.count; ++i)
      {
        row(from + i * a.fromStep + j * b.fromStep + k * c.fromStep,
          to + i * a.toStep + j * b.toStep + k * c.toStep, inner);
      }
    }
  }
}

template <class From, class To, class Change>
void Transform(const From* from, To* to, const Loops& loops, Change change)
{
  ForEachRow(from, to, loops,
    [change](const From* source, To* destination, Loop row)
    {
      for (std::int64_t i = 0; i < row.count; ++i)
      {
        destination[i * row.toStep] = change(source[i * row.fromStep]);
      }
    });
}

/// The values along each side of a square that the compiler transposes in vector registers.
template <class T>
constexpr std::int64_t SquareSide = std::max<std::size_t>(8 / sizeof(T), sizeof(T) < 8 ? 4 : 2);
/// So many rows find room in the cache, even if they compete for one of its sets.
constexpr std::int64_t BandRows = 8;
constexpr std::int64_t CacheLine = 64;

/// Fills as many columns of a band as a square has.
template <class T>
void TransposeColumns(const T* from, std::int64_t fromStep, T* to, std::int64_t toStep)
{
  constexpr std::int64_t side = SquareSide<T>;
  using Piece = typename VectorOf<T, side>::Type;
  std::array<std::array<Piece, side>, BandRows / side> squares;
  for (std::int64_t i = 0; i < side; ++i)
  {
    const T* const column = from + i * fromStep;
    Prefetch(reinterpret_cast<std::uintptr_t>(column) + 2 * CacheLine);
    for (std::int64_t square = 0; square < BandRows / side; ++square)
    {
      std::memcpy(&squares[square][i], column + square * side, sizeof(Piece));
    }
  }
  for (std::int64_t square = 0; square < BandRows / side; ++square)
  {
    for (std::int64_t j = 0; j < side; ++j)
    {
      Piece row{};
      for (std::int64_t i = 0; i < side; ++i)
      {
        row[i] = squares[square][i][j];
      }
      std::memcpy(to + (square * side + j) * toStep, &row, sizeof(row));
    }
  }
}

/// Fills rows of the destination whose values lie far apart in the source, a band of them at once.
/// The last band and the last columns go back over some values rather than being short.
template <class T>
void Transpose(const T* from, T* to, Loop row, Loop rows)
{
  constexpr auto size = static_cast<std::int64_t>(sizeof(T));
  for (std::int64_t band = 0; band < rows.count; band += BandRows)
  {
    const std::int64_t first = std::min(band, rows.count - BandRows);
    for (std::int64_t column = 0; column < row.count; column += SquareSide<T>)
    {
      const std::int64_t i = std::min(column, row.count - SquareSide<T>);
      T* const corner = to + first * rows.toStep + i;
      if (column * size % CacheLine == 0)
      {
        const auto lineEnd = reinterpret_cast<std::uintptr_t>(corner) + CacheLine - size;
        for (std::int64_t nextRow = BandRows; nextRow < 2 * BandRows; ++nextRow)
        {
          Prefetch(lineEnd + nextRow * rows.toStep * size);
        }
      }
      TransposeColumns(from + i * row.fromStep + first, row.fromStep, corner, rows.toStep);
    }
  }
}

template <class T>
void Copy(const T* from, T* to, const Loops& loops)
{
  const auto across = std::find_if(loops.begin() + 1, loops.end(),
    [](const Loop& loop) { return loop.fromStep == 1 && loop.count >= BandRows; });
  constexpr std::int64_t worthACall = 16;
  if (loops[0].fromStep == 1 && loops[0].toStep == 1 && loops[0].count >= worthACall)
  {
    ForEachRow(from, to, loops,
      [](const T* source, T* destination, Loop row)
      { std::memcpy(destination, source, row.count * sizeof(T)); });
  }
  else if (loops[0].toStep == 1 && loops[0].count >= SquareSide<T> && across != loops.end())
  {
    Loops others = loops;
    others[across - loops.begin()] = {};
    ForEachRow(from, to, others,
      [&](const T* source, T* destination, Loop row)
      { Transpose(source, destination, row, *across); });
  }
  else
  {
    Transform(from, to, loops, [](T value) { return value; });
  }
}

/// An integer saturates, so that an index which does not fit stays out of range.
template <class To>
To Narrowed(double value)
{
  using Limits = std::numeric_limits<To>;
  if constexpr (std::is_integral_v<To>)
  {
    if (!(value > static_cast<double>(Limits::min())))
    {
      return Limits::min();
    }
    if (value >= static_cast<double>(Limits::max()))
    {
      return Limits::max();
    }
  }
  return static_cast<To>(value);
}
}

void CopyStrided(const void* from, void* to, Loops loops, const Conversion& conversion)
{
  Simplify(loops);
  const double scale = conversion.scale;
  // Adding -0 changes no value, where +0 would change -0.
  const double shift = conversion.shift == 0 ? -0.0 : conversion.shift;
  WithType(conversion.from,
    [&](auto stored)
    {
      using From = decltype(stored);
      const auto* source = static_cast<const From*>(from);
      if (conversion.from == conversion.to && scale == 1 && shift == 0)
      {
        Copy(source, static_cast<From*>(to), loops);
        return;
      }
      WithType(conversion.to,
        [&](auto wanted)
        {
          using To = decltype(wanted);
          Transform(source, static_cast<To*>(to), loops,
            [=](From value) { return Narrowed<To>(scale * static_cast<double>(value) + shift); });
        });
    });
}
}
