// SPDX-License-Identifier: BSD-3-Clause
// Each benchmark times a kernel and its floor in turn, and reports their ratio.
#include "Benchmarks/Ratio.h"
#include "Core/ByteOrder.h"
#include "Values/StridedCopy.h"
#include "Values/TextChunks.h"
#include "Values/Words.h"

#include <fast_float/fast_float.h>

#include <cstdio>
#include <cstring>
#include <random>

namespace fieldreaders::test
{
namespace
{
/// The floor is fast_float alone.
void ParseText(benchmark::State& state, const char* format)
{
  constexpr std::size_t count = 40000;
  std::mt19937 random(1);
  std::string text;
  for (std::size_t i = 0; i < count; ++i)
  {
    std::array<char, 40> word{};
    text.append(word.data(),
      std::snprintf(
        word.data(), word.size(), format, std::normal_distribution(0.0, 100.0)(random)));
  }
  const std::size_t size = text.size();
  text.append(Chunk::Padding, '\n');
  const Text rules;
  Words words(rules, ScalarType::Float64);
  std::vector<double> values(count);
  MeasureRatio(
    state,
    [&] {
      words.Parse({ text.data(), size }, count);
    },
    [&]
    {
      const char* next = text.data();
      for (double& value : values)
      {
        next = fast_float::from_chars(next, text.data() + size, value).ptr + 1;
      }
    });
}

/// One tile, in place. The floor is memset.
void SwapBytes(benchmark::State& state, std::size_t itemBytes)
{
  std::vector<char> tile(256U << 10U, 1);
  MeasureRatio(
    state, [&] { ToHostOrder(tile.data(), tile.size() / itemBytes, itemBytes, ByteOrder::Big); },
    [&] { std::memset(tile.data(), 1, tile.size()); });
}

/// One tile, z fastest to x fastest. The floor is memcpy.
void Transpose(benchmark::State& state, ScalarType type)
{
  constexpr std::int64_t edge = 33;
  const std::vector<char> from(edge * edge * edge * SizeOf(type));
  std::vector<char> to(from.size());
  const Loops loops{ { { 1, 1, 1 }, { edge, 1, edge * edge }, { edge, edge, edge },
    { edge, edge * edge, 1 } } };
  MeasureRatio(
    state,
    [&] {
      CopyStrided(from.data(), to.data(), loops, { type, type });
    },
    [&] { std::memcpy(to.data(), from.data(), from.size()); });
}

BENCHMARK_CAPTURE(ParseText, apbs, "%.6e ");
BENCHMARK_CAPTURE(ParseText, oommf, "%.17g ");
BENCHMARK_CAPTURE(ParseText, mumax, "%.8g ");
BENCHMARK_CAPTURE(SwapBytes, four, 4);
BENCHMARK_CAPTURE(SwapBytes, eight, 8);
BENCHMARK_CAPTURE(Transpose, floats, ScalarType::Float32);
BENCHMARK_CAPTURE(Transpose, doubles, ScalarType::Float64);
}
}
