// SPDX-License-Identifier: BSD-3-Clause
#include "Support/EngineTest.h"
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

/// Runs of what the wide path takes four at a time, with values at and beside a tie in rounding.
Strings UsualWords(Dice& dice, std::size_t count)
{
  Strings words;
  while (words.size() < count)
  {
    const int style = dice.Between(0, 5);
    const int digits = style == 0 ? 6 : dice.Between(0, 21);
    const int reach = dice.OneOf({ 0, 3, 17, 30 });
    for (int run = dice.Between(4, 40); run > 0; --run)
    {
      double value = dice.Real(-10, 10);
      value *= std::pow(10.0, dice.Between(-reach, style == 0 ? reach : reach / 2));
      const auto single = static_cast<float>(value);
      value = style == 2 ? (0.0 + single + std::nextafter(single, HUGE_VALF)) / 2 : value;
      std::array<char, 400> word{};
      std::snprintf(word.data(), word.size(),
        std::array{ "%.*e", "%.*f", "%.*g", "%.*g", "%#.*f", "" }[style], digits, value);
      // Doubles are 1/2 apart from 2^51 on, then 1, 2 and 4.
      const std::uint64_t whole = (1ULL << (51U + run % 4)) + dice.Bits() % (1ULL << 51U);
      words.push_back(style == 5
          ? Message(whole, dice.OneOf({ "", ".", ".25", ".5", ".50", ".49", ".51", ".75" }))
          : word.data());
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

TEST(Text, EqualsStrtodWithAndWithoutWideInstructions)
{
  Dice dice(3);
  const Strings words = UsualWords(dice, 100000);
  for (const bool usesAvx2 : { false, true })
  {
    GetTuning().usesAvx2 = usesAvx2;
    ExpectBitsOfStrtod(words);
  }
}

TEST(Text, EveryExponentOfTheFixedWidthEqualsStrtod)
{
  Strings words;
  for (int exponent = -99; exponent <= 99; ++exponent)
  {
    for (const char* digits : { "9.876543", "-1.000001", "0.000007", "-4.194305" })
    {
      // As every fifth word, it takes each place in a group of four.
      words.insert(words.end(), 4, "1.250000e+00");
      const int size = std::abs(exponent);
      words.push_back(Message(digits, exponent < 0 ? "e-" : "e+", size / 10, size % 10));
    }
  }
  ExpectBitsOfStrtod(words);
}

TEST(Text, ANearMissOfTheFixedWidthIsRefused)
{
  const Scratch folder;
  const std::string good = "1.250000e+00 ";
  for (const char* word : { "1.250000e,00", "1.250000e,99", "1.250000e.01", "1.250000e+0:",
         "1,250000e+00", "1.25/000e+00", ":.250000e+00", "x1.250000e+00", "--1.250000e+00" })
  {
    for (int before = 8; before < 12; ++before)
    {
      const std::string text = Message(Repeated(good, before), word, " ", Repeated(good, 20));
      EXPECT_THAT(ErrorOf([&] { ReadWhole(TextArray(folder.Write("a", text), before + 21)); }),
        HasSubstr(Quoted(word)));
    }
  }
}

TEST(Text, WholeNumbersOfAnyWidthAreExact)
{
  const Scratch folder;
  Dice dice(4);
  Numbers numbers;
  std::string text;
  while (numbers.size() < 20000)
  {
    const auto most = static_cast<int>(std::pow(10, dice.Between(1, 9)));
    const int least = dice.Flip() ? 0 : -most / 8;
    for (int run = 0; run < 50; ++run)
    {
      const int number = dice.Between(least, most);
      numbers.push_back(number);
      text += Message(number, dice.OneOf({ " ", "\n", "\r\n", "\t", "     " }));
    }
  }
  EXPECT_TRUE(
    ReadWhole(TextArray(folder.Write("a", text), numbers.size(), ScalarType::Int32)) == numbers);
}

TEST(Text, AStrayByteHasOneOutcomeWithAndWithoutWideInstructions)
{
  const Scratch folder;
  Dice dice(5);
  int refused = 0;
  constexpr int trials = 450;
  for (int trial = 0; trial < trials; ++trial)
  {
    const char* type = std::array{ "double", "float", "int" }[trial % 3];
    const Strings words = UsualWords(dice, 40);
    std::string text;
    for (const std::string& word : words)
    {
      text += (trial % 3 == 2 ? Message(dice.Between(0, 99999)) : word) + " ";
    }
    const int place = dice.Between(0, static_cast<int>(text.size()) - 1);
    text[place] =
      dice.Flip() ? ".,+-eEdD/:# \v0"[dice.Between(0, 13)] : static_cast<char>(dice.Bits());
    const std::string path = folder.Write("a.dx",
      Message(DxGrid({ static_cast<int>(words.size()), 1, 1 }), "object 3 array type ", type,
        " items ", words.size(), " data follows\n", text, "\n", DxField()));
    std::array<std::string, 2> errors;
    std::array<std::string, 2> values;
    for (const int isWide : { 0, 1 })
    {
      GetTuning().usesAvx2 = isWide == 1;
      errors[isWide] =
        ErrorOf([&] { values[isWide] = Doubles(ValuesOf(DataOf(path).points.arrays, "f")); });
    }
    ASSERT_EQ(errors[0], errors[1]) << text;
    ASSERT_TRUE(values[0] == values[1]) << text;
    refused += errors[0] == "no error" ? 0 : 1;
  }
  EXPECT_GT(refused, trials / 2);
  EXPECT_LT(refused, trials);
}
}
