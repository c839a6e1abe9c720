// SPDX-License-Identifier: BSD-3-Clause
#include "Support/EngineTest.h"
#include "Values/StridedCopy.h"

#include <algorithm>

namespace fieldreaders::test
{
namespace
{
/// Lays the loops out in a random order, with gaps and reversals. Gives the start and the size.
std::array<std::int64_t, 2> LayOut(Loops& loops, std::int64_t Loop::*step, Dice& dice)
{
  std::swap(loops[0], loops[dice.Between(0, 3)]);
  std::swap(loops[1], loops[dice.Between(1, 3)]);
  std::int64_t start = 0;
  std::int64_t size = 1;
  for (Loop& loop : loops)
  {
    const std::int64_t stride = size + dice.OneOf({ 0, 0, 0, 0, 1 });
    const bool isReversed = dice.Between(0, 5) == 0;
    loop.*step = isReversed ? -stride : stride;
    start += isReversed ? stride * (loop.count - 1) : 0;
    size += stride * (loop.count - 1);
  }
  return { start, size };
}
}

TEST(Transposing, EqualsAPlainLoop)
{
  for (int seed = 0; seed < 800; ++seed)
  {
    Dice dice(seed);
    const ScalarType type = std::array{ ScalarType::UInt8, ScalarType::Int16, ScalarType::Int32,
      ScalarType::Int64 }[seed % 4];
    const auto size = static_cast<std::int64_t>(SizeOf(type));
    const int line = 64 >> (seed % 4);
    Loops loops{ { { dice.OneOf({ line - 1, line, line + 1, 2 * line + 3 }) },
      { dice.OneOf({ 2, 5, line, seed % 4 > 1 ? 4 * line : 7, seed % 4 > 1 ? 4 * line + 1 : 9 }) },
      { dice.OneOf({ 1, 1, 3 }) }, { dice.OneOf({ 1, 1, 2 }) } } };
    const std::array from = LayOut(loops, &Loop::fromStep, dice);
    const std::array to = LayOut(loops, &Loop::toStep, dice);
    std::vector<char> source(from[1] * size);
    std::generate(source.begin(), source.end(),
      [next = dice.Bits()]() mutable
      { return static_cast<char>((next = next * 6364136223846793005U + 1) >> 56U); });
    std::vector<char> copied(to[1] * size);
    std::vector<char> expected = copied;
    for (std::int64_t i = 0; i < loops[0].count * loops[1].count * loops[2].count * loops[3].count;
         ++i)
    {
      std::int64_t read = from[0];
      std::int64_t written = to[0];
      std::int64_t rest = i;
      for (const Loop& loop : loops)
      {
        read += rest % loop.count * loop.fromStep;
        written += rest % loop.count * loop.toStep;
        rest /= loop.count;
      }
      std::copy_n(&source[read * size], size, &expected[written * size]);
    }
    CopyStrided(&source[from[0] * size], &copied[to[0] * size], loops, { type, type });
    ASSERT_TRUE(copied == expected) << "seed " << seed;
  }
}

TEST(Transposing, MapsOfEveryTypeAndEncodingOnThreads)
{
  const Scratch folder;
  const SmallThresholds thresholds;
  for (int seed = 0; seed < 48; ++seed)
  {
    Dice dice(seed);
    GetTuning().tileBytes = dice.OneOf({ 512, 16384 });
    const ScalarType type = std::array{ ScalarType::UInt8, ScalarType::Int16, ScalarType::Float32,
      ScalarType::Float64 }[seed % 4];
    const Index3 counts{ dice.Between(2, 70), dice.Between(1, 3), dice.Between(8, 70) };
    Numbers stored(Product(counts));
    Numbers expected = stored;
    for (std::size_t i = 0; i < stored.size(); ++i)
    {
      const Index3 at = IndexAt(static_cast<std::int64_t>(i), { counts[2], counts[1], counts[0] });
      expected[FlatIndex({ at[2], at[1], at[0] }, counts)] = stored[i] = dice.Between(0, 255);
    }
    const std::string file = Message(DxGrid(counts), "object 3 array type ",
      std::array{ "byte", "short", "float", "double" }[seed % 4], " items ", stored.size(),
      seed / 4 % 2 == 0 ? " data follows\n" + Written(stored)
                        : " binary data follows\n" + Packed(stored, type),
      DxField());
    const DataSet map = DataOf(folder.Write("a.dx", seed / 8 % 2 == 0 ? file : Gzipped(file)));
    ASSERT_TRUE(ValuesOf(map.points.arrays, "f") == expected) << "seed " << seed;
  }
}
}
