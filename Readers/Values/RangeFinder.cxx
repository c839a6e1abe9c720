// SPDX-License-Identifier: BSD-3-Clause
#include "Values/RangeFinder.h"

#include "Core/System/Processor.h"
#include "Core/System/Threads.h"
#include "Model/Components.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace fieldreaders
{
namespace
{
constexpr double Infinity = std::numeric_limits<double>::infinity();
constexpr Range EmptyRange{ { Infinity, -Infinity }, { Infinity, -Infinity } };

void Widen(std::array<double, 2>& range, double low, double high)
{
  range[0] = low < range[0] ? low : range[0];
  range[1] = high > range[1] ? high : range[1];
}

void Include(Range& range, double value)
{
  Widen(range.all, value, value);
  if (std::isfinite(value))
  {
    Widen(range.finite, value, value);
  }
}

template <class T>
void IncludeOneByOne(const T* values, std::int64_t count, int width, Range* ranges)
{
  for (std::int64_t i = 0; i < count * width; i += width)
  {
    for (int component = 0; component < width; ++component)
    {
      Include(ranges[component], static_cast<double>(values[i + component]));
    }
  }
}

/// Keeps a range for each of many lanes, so that the compiler uses vector instructions.
template <int Width, class T>
void IncludeComponents(const T* values, std::int64_t count, Range* ranges)
{
  using Limits = std::numeric_limits<T>;
  constexpr std::int64_t lanes = (Width == 3 ? 96 : 128) / sizeof(T);
  std::array<T, lanes> lows;
  std::array<T, lanes> highs;
  lows.fill(Limits::has_infinity ? Limits::infinity() : Limits::max());
  highs.fill(Limits::has_infinity ? -Limits::infinity() : Limits::lowest());
  const std::int64_t inLanes = count * Width / lanes * lanes;
  for (std::int64_t i = 0; i < inLanes; i += lanes)
  {
    FIELDREADERS_VECTOR_LOOP
    for (std::int64_t lane = 0; lane < lanes; ++lane)
    {
      const T value = values[i + lane];
      lows[lane] = value < lows[lane] ? value : lows[lane];
      highs[lane] = value > highs[lane] ? value : highs[lane];
    }
  }
  bool areFinite = inLanes > 0;
  for (std::int64_t lane = 0; lane < lanes; ++lane)
  {
    areFinite = areFinite &&
      std::isfinite(static_cast<double>(lows[lane]) + static_cast<double>(highs[lane]));
  }
  for (std::int64_t lane = 0; areFinite && lane < lanes; ++lane)
  {
    Range& range = ranges[lane % Width];
    Widen(range.all, static_cast<double>(lows[lane]), static_cast<double>(highs[lane]));
    Widen(range.finite, static_cast<double>(lows[lane]), static_cast<double>(highs[lane]));
  }
  const std::int64_t done = areFinite ? inLanes : 0;
  IncludeOneByOne(values + done, count - done / Width, Width, ranges);
}

/// So many vectors and their squared lengths fit the nearest cache.
constexpr std::int64_t LengthBatch = 1024;

/// `Width` is 0 if only `width` tells it.
template <int Width, class T, class Sum>
void SquareLengths(const T* values, std::int64_t count, int width, Sum* squares)
{
  width = Width != 0 ? Width : width;
  const auto square = [](T value) { return static_cast<Sum>(value) * static_cast<Sum>(value); };
  if constexpr (Width == 3 && std::is_same_v<T, float>)
  {
    Components<T, LengthBatch> vectors;
    vectors.Load(values, count);
    for (std::int64_t i = 0; i < count; ++i)
    {
      squares[i] = square(vectors.x[i]) + square(vectors.y[i]) + square(vectors.z[i]);
    }
    return;
  }
  for (std::int64_t i = 0; i < count; ++i)
  {
    Sum sum = square(values[i * width]);
    for (int component = 1; component < width; ++component)
    {
      sum += square(values[i * width + component]);
    }
    squares[i] = sum;
  }
}

template <int Width, class T>
void IncludeSquaredLengths(const T* values, std::int64_t count, int width, Range& range)
{
  // Bytes are summed exactly, and faster, as integers.
  using Sum = std::conditional_t<sizeof(T) == 1 && Width != 0, std::int32_t, double>;
  std::array<Sum, LengthBatch> squares;
  for (std::int64_t first = 0; first < count; first += LengthBatch)
  {
    const std::int64_t size = std::min(LengthBatch, count - first);
    SquareLengths<Width>(values + first * width, size, width, squares.data());
    IncludeComponents<1>(squares.data(), size, &range);
  }
}

template <class T>
void IncludeSamples(const T* values, std::int64_t count, int width, Range* ranges)
{
  if (width == 1)
  {
    IncludeComponents<1>(values, count, ranges);
  }
  else if (width == 3)
  {
    IncludeComponents<3>(values, count, ranges);
    IncludeSquaredLengths<3>(values, count, width, ranges[width]);
  }
  else if (width == 4 && sizeof(T) == 1)
  {
    IncludeComponents<4>(values, count, ranges);
    IncludeSquaredLengths<4>(values, count, width, ranges[width]);
  }
  else
  {
    IncludeOneByOne(values, count, width, ranges);
    IncludeSquaredLengths<0>(values, count, width, ranges[width]);
  }
}

template <class T>
FIELDREADERS_AVX2 void IncludeSamplesWithAvx2(
  const T* values, std::int64_t count, int width, Range* ranges)
{
  IncludeSamples(values, count, width, ranges);
}
}

RangeFinder::RangeFinder(const DataArray& array)
  : Whole(array)
  , Found(array.width == 1 ? 1 : array.width + 1, EmptyRange)
{
}

void RangeFinder::Add(const void* samples, std::int64_t count)
{
  std::vector<Range> ranges(this->Found.size(), EmptyRange);
  WithType(this->Whole.type,
    [&](auto zero)
    {
      using T = decltype(zero);
      // The other types are too rare to be worth a second copy of the loops.
      if constexpr (std::is_floating_point_v<T> || std::is_same_v<T, std::uint8_t>)
      {
        if (HasAvx2())
        {
          IncludeSamplesWithAvx2(
            static_cast<const T*>(samples), count, this->Whole.width, ranges.data());
          return;
        }
      }
      IncludeSamples(static_cast<const T*>(samples), count, this->Whole.width, ranges.data());
    });
  const std::lock_guard lock(this->Mutex);
  for (std::size_t i = 0; i < ranges.size(); ++i)
  {
    Widen(this->Found[i].all, ranges[i].all[0], ranges[i].all[1]);
    Widen(this->Found[i].finite, ranges[i].finite[0], ranges[i].finite[1]);
  }
  this->Seen += count;
}

void RangeFinder::AddLater(const void* sample)
{
  const std::lock_guard lock(this->Mutex);
  this->Waiting.push_back(sample);
}

std::vector<Range> RangeFinder::Finish()
{
  for (const void* sample : std::exchange(this->Waiting, {}))
  {
    this->Add(sample, 1);
  }
  if (this->Seen != this->Whole.count)
  {
    this->Found.assign(this->Found.size(), EmptyRange);
    const auto sampleBytes =
      static_cast<std::int64_t>(this->Whole.width * SizeOf(this->Whole.type));
    constexpr std::int64_t cached = 1 << 14;
    ParallelFor(this->Whole.count, cached, ThreadsFor(this->Whole.count * sampleBytes), {},
      [&](std::int64_t begin, std::int64_t end, int /*thread*/)
      { this->Add(this->Whole.Values<char>() + begin * sampleBytes, end - begin); });
  }
  std::vector<Range> ranges = this->Found;
  for (std::size_t end = 0; this->Whole.width > 1 && end < 2; ++end)
  {
    ranges.back().all[end] = std::sqrt(ranges.back().all[end]);
    ranges.back().finite[end] = std::sqrt(ranges.back().finite[end]);
  }
  constexpr double ordinary = 0.99e38;
  const auto isOrdinary = [](const Range& range)
  { return range.finite[0] <= ordinary && range.finite[1] >= -ordinary; };
  return std::all_of(ranges.begin(), ranges.end(), isOrdinary) ? ranges : std::vector<Range>();
}
}
