// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/BOV/BOVTest.h"

namespace fieldreaders::test
{
class BOVList : public BOV
{
public:
  BOVList()
  {
    Name = "run.visit";
    Write("a.bov", BovFile("v.raw", { 2, 1, 1 }, "TIME: 5"));
    Write("b.bov", BovFile("v.raw", { 3, 1, 1 }, "TIME: 2"));
  }
};

TEST_F(BOVList, DistinctTimesAreSorted)
{
  const Step first = ReadFiles({ Path("a.bov"), Path("b.bov") });
  EXPECT_THAT(first.times, ElementsAre(2, 5));
  EXPECT_EQ(first.values[0], Counting(3));
  EXPECT_THAT(ReadFiles({ Path("a.bov") }).times, ElementsAre(5));
  EXPECT_THAT(Read("a.bov\nb.bov\na.bov\n").times, ElementsAre(0, 1, 2));
}

TEST_F(BOVList, SkipsWhatIsNoEntry)
{
  EXPECT_THAT(Read("\xEF\xBB\xBF# run\r\n!ENSEMBLE\r\n\r\n  C:\\run\\a.bov \r\nb.bov").times,
    ElementsAre(2, 5));
}

TEST_F(BOVList, TimeLinesOverrideIfThereIsOneForEachStep)
{
  EXPECT_THAT(Read("!TIME 7\na.bov\n!TIME 8\nb.bov\n").times, ElementsAre(7, 8));
  EXPECT_THAT(Read("!TIME 7\n!TIME 8\na.bov\nb.bov\n").times, ElementsAre(7, 8));
  EXPECT_THAT(Read("!TIME 7\na.bov\nb.bov\n").times, ElementsAre(2, 5));
}

TEST_F(BOVList, BlocksMakeOneStepAtTheTimeOfTheFirst)
{
  const Step step = Read("!NBLOCKS 2\na.bov\nb.bov\n");
  EXPECT_THAT(step.times, ElementsAre(5));
  ASSERT_EQ(step.blocks.size(), 2U);
  EXPECT_EQ(step.blocks[1].values[0], Counting(3));
}

TEST_F(BOVList, RefusesBadLists)
{
  ExpectRefusals("a.bov\n",
    { { "a.bov", "# none", "the list is empty" }, { "a.bov", "c.bov", "line 1: header not found" },
      { "a.bov", "v.raw", "not a BOV header" }, { "a.bov", "run.visit", "not a BOV header" },
      { "a.bov", "!NBLOCKS 2\na.bov", "a multiple of 2" },
      { "a.bov", "!NBLOCKS 0\na.bov", "!NBLOCKS" } });
}
}
