// SPDX-License-Identifier: BSD-3-Clause
#include "Core/Error.h"
#include "Core/System/Memory.h"

#include <gmock/gmock.h>

namespace fieldreaders::test
{
TEST(Error, NamesFilePlaceAndCauseInPrintableUtf8)
{
  EXPECT_STREQ(Error("\xE9.ovf", "line 2", "found " + Quoted("\xE9\x1B[0m\n") + " €").what(),
    "é.ovf, line 2: found \"é [0m \" €");
}

TEST(Error, SurrogatesAndOverlongFormsAreNotUtf8)
{
  EXPECT_STREQ(Error("a", "\xED\xA0\xBD\xC0\xAF").what(), "a: í\u00A0½À¯");
}

TEST(Error, ShortensWhatItQuotes)
{
  EXPECT_LT(Quoted(std::string(100000, 'x')).size(), 100U);
  EXPECT_THAT(Quoted(std::string(59, 'x') + "éé"), testing::EndsWith("xé...\""));
}

TEST(Error, LackOfMemorySaysHowMuchWasNeeded)
{
  EXPECT_THAT([] { Allocate(std::uint64_t{ 1 } << 50U, 8); },
    testing::ThrowsMessage<OutOfMemory>(testing::HasSubstr("9007199254740992")));
}
}
