// SPDX-License-Identifier: BSD-3-Clause
#include "Core/Text/Numbers.h"

#include <gtest/gtest.h>

#include <cmath>
#include <limits>
#include <map>

namespace fieldreaders::test
{
TEST(Numbers, ReadsCFortranAndWindowsSpellings)
{
  constexpr double infinity = std::numeric_limits<double>::infinity();
  for (const auto& [word, number] :
    std::map<std::string, double>{ { "+1.5", 1.5 }, { ".5", 0.5 }, { "3.", 3 }, { "1.e-6", 1e-6 },
      { "1e-009", 1e-9 }, { "1.5D+03", 1500 }, { "1.5d3", 1500 }, { "0.25-119", 0.25e-119 },
      { "0.25+119", 0.25e119 }, { "4.9e-324", 4.9e-324 }, { "1e-999", 0 }, { "1e999", infinity },
      { "INF", infinity }, { "-Infinity", -infinity }, { "-1.#INF00e+000", -infinity } })
  {
    EXPECT_EQ(ParseNumber(word), number) << word;
  }
  for (const char* word : { "nan", "-NaN", "-nan(ind)", "1.#QNAN", "1.#SNAN0", "-1.#IND00e+000" })
  {
    EXPECT_TRUE(std::isnan(ParseNumber(word).value_or(0))) << word;
  }
}

TEST(Numbers, RefusesWhatIsNotWhollyANumber)
{
  for (const char* word :
    { "", "-", ".", "+-1", "1,5", "1e", "0x10", "****", "1.5m", "1.#X", "information" })
  {
    EXPECT_EQ(ParseNumber(word), std::nullopt) << word;
  }
  EXPECT_EQ(LeadingNumber("4.100000."), 4.1);
}

TEST(Numbers, IntegersAreExactAndSaturate)
{
  EXPECT_EQ(ParseInteger("0000016"), 16);
  EXPECT_EQ(ParseInteger("1e3"), 1000);
  EXPECT_EQ(ParseInteger("9007199254740993"), 9007199254740993);
  EXPECT_EQ(ParseInteger("99999999999999999999"), std::numeric_limits<std::int64_t>::max());
  EXPECT_EQ(ParseInteger("2.5"), std::nullopt);
  EXPECT_EQ(ParseInteger("nan"), std::nullopt);
}
}
