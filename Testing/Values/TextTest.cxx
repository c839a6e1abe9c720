// SPDX-License-Identifier: BSD-3-Clause
#include "Support/FormatTest.h"
#include "Values/ValueReader.h"

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <random>

namespace fieldreaders::test
{
namespace
{
Array TextArray(const std::string& path, std::size_t count, ScalarType type = ScalarType::Float64)
{
  Storage storage;
  storage.source = MakeSource(path, Role::TextData);
  storage.encoding = Text();
  storage.type = type;
  storage.layout.covers = Box::Range(0, static_cast<std::int64_t>(count));
  return ArrayOf(storage);
}

Numbers ReadWhole(const Array& array)
{
  return ValueReader().ReadNumbers(array, array.storages[0].layout.covers);
}

/// Runs of one spelling, as programs write them, so that the fixed-width path is entered and left.
Strings RandomWords(unsigned seed, std::size_t count)
{
  std::mt19937_64 random(seed);
  Strings words;
  while (words.size() < count)
  {
    const std::uint64_t style = random() % 4;
    const int digits = static_cast<int>(random() % 21);
    const int reach = std::array{ 3, 25, 99, 325 }[random() % 4];
    for (std::uint64_t run = random() % 500; run > 0; --run)
    {
      const double value = std::uniform_real_distribution(-10.0, 10.0)(random) *
        std::pow(10.0, std::uniform_int_distribution(-reach, std::min(reach, 300))(random));
      std::array<char, 400> word{};
      std::snprintf(word.data(), word.size(), std::array{ "%.*e", "%.*g", "% .*E", "%+.*f" }[style],
        digits, value);
      words.emplace_back(word.data());
    }
  }
  return words;
}

void ExpectBitsOfStrtod(const Strings& words)
{
  const Scratch folder;
  std::string text;
  for (std::size_t i = 0; i < words.size(); ++i)
  {
    text += words[i] + (i % 3 == 2 ? "\n" : " ");
  }
  const std::string path = folder.Write("numbers", text);
  const Numbers doubles = ReadWhole(TextArray(path, words.size()));
  const Numbers floats = ReadWhole(TextArray(path, words.size(), ScalarType::Float32));
  const auto isSame = [](double a, double b)
  { return a == b && std::signbit(a) == std::signbit(b); };
  for (std::size_t i = 0; i < words.size(); ++i)
  {
    ASSERT_PRED2(isSame, doubles[i], std::strtod(words[i].c_str(), nullptr)) << words[i];
    ASSERT_PRED2(isSame, floats[i], std::strtof(words[i].c_str(), nullptr)) << words[i];
  }
}
}

TEST(Text, HardRoundingsEqualStrtod)
{
  ExpectBitsOfStrtod({ "9007199254740993", "9007199254740993.0000000001", "1e23", "8.5e22",
    "2.2250738585072011e-308", "-0", "-0.000000e+00", "1.00000005960464478", "7.038531e-26",
    "16777217", "3.4028236e38" });
}

TEST(Text, EqualsStrtodAcrossChunksOnOneThread)
{
  setenv("VTK_SMP_MAX_THREADS", "1", 1);
  ExpectBitsOfStrtod(RandomWords(1, 300000));
  unsetenv("VTK_SMP_MAX_THREADS");
}

TEST(Text, EqualsStrtodAcrossChunksOnAllThreads)
{
  ExpectBitsOfStrtod(RandomWords(2, 600000));
}

TEST(Text, ThreadsBlameTheFirstBadLine)
{
  const Scratch folder;
  const std::string text =
    Repeated("1.125\n", 600000) + Repeated("6oo\n" + Repeated("1.125\n", 99999), 4);
  EXPECT_THAT(ErrorOf([&] { ReadWhole(TextArray(folder.Write("a", text), 1000000)); }),
    AllOf(HasSubstr("line 600001"), HasSubstr("\"6oo\"")));
}

TEST(Text, IntegersMustFitTheirType)
{
  const Scratch folder;
  EXPECT_THAT(ReadWhole(TextArray(folder.Write("a", "+255 2. 1e2\n"), 3, ScalarType::UInt8)),
    ElementsAre(255, 2, 100));
  for (const char* word : { "256", "-1", "1.5", "nan" })
  {
    EXPECT_THAT(
      ErrorOf([&]
        { ReadWhole(TextArray(folder.Write("a", Message(word, "\n")), 1, ScalarType::UInt8)); }),
      HasSubstr(Quoted(word)));
  }
}
}
