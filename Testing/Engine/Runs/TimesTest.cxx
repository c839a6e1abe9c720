// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/Times.h"
#include "Support/FormatTest.h"

namespace fieldreaders::test
{
TEST(Times, RisingTimesStay)
{
  EXPECT_THAT(AssignTimes({ { 1e-12 }, { 2e-12 } }, false).times, ElementsAre(1e-12, 2e-12));
}

TEST(Times, MissingOrFallingTimesBecomeIndices)
{
  for (const std::optional<double> middle : { std::optional<double>(), { 9.0 } })
  {
    const StepTimes steps = AssignTimes({ { 0.5 }, { 1.0 }, { middle }, { 5.0 } }, false);
    EXPECT_THAT(steps.times, ElementsAre(0, 1, 2, 3));
    EXPECT_THAT(steps.order, ElementsAre(0, 1, 2, 3));
    EXPECT_TRUE(steps.areIndices);
  }
}

TEST(Times, ATimeThatWasSavedTwiceKeepsTheTrueTimes)
{
  EXPECT_THAT(AssignTimes({ { 0.0 }, { 0.0 }, { 1e-11 }, { 2e-11 } }, false).times,
    ElementsAre(0, AllOf(testing::Gt(0), testing::Lt(1e-13)), 1e-11, 2e-11));
  EXPECT_THAT(AssignTimes({ { 0.0 }, { 0.0 } }, false).times, ElementsAre(0, 1));
  EXPECT_THAT(AssignTimes({ { 0.0 }, { 0.0 }, { 0.0 }, { 8.0 }, { 9.0 }, { 9.0 } }, false).times,
    Pointwise(DoubleNear(1e-12), Numbers{ 0, 0.004, 0.008, 8, 9, 9.001 }));
}

TEST(Times, OnlyTimesThatDifferAreMissedWhenIndicesReplaceThem)
{
  EXPECT_EQ(AssignTimes({ { 1.0 }, { 2.0 }, { 0.0 } }, false).misfit, 2U);
  EXPECT_EQ(AssignTimes({ { 1.0 }, {}, { 2.0 } }, false).misfit, 1U);
  EXPECT_EQ(AssignTimes({ {}, { 0.0 }, { 0.0 } }, false).misfit, std::nullopt);
}

TEST(Times, AreComparedToTheDigitsThatWerePrinted)
{
  EXPECT_TRUE(IsSameTime(1.31728e-11, 1.3172846618999999e-11));
  EXPECT_FALSE(IsSameTime(1.31728e-11, 1.31729e-11));
  EXPECT_FALSE(IsSameTime(1.3172841e-11, 1.3172849e-11));
  EXPECT_TRUE(IsSameTime(1e-10, 1.0000001e-10));
  EXPECT_FALSE(IsSameTime(1e-10, 1.001e-10));
  EXPECT_FALSE(IsSameTime(0, 1e-300));
}

TEST(Times, OnlyDistinctTimesAreSorted)
{
  EXPECT_THAT(AssignTimes({ { 3.0 }, { 1.0 }, { 2.0 } }, true).order, ElementsAre(1, 2, 0));
  EXPECT_THAT(AssignTimes({ { 3.0 }, { 1.0 }, { 3.0 } }, true).order, ElementsAre(0, 1, 2));
}

TEST(Times, UnreadableFramesKeepTheirPlaceAndTheOthersTheirTimes)
{
  const StatedTime unreadable{ std::nullopt, false };
  EXPECT_THAT(AssignTimes({ unreadable, { 10.0 }, unreadable, { 30.0 }, unreadable }, false).times,
    ElementsAre(testing::Lt(10), 10, 20, 30, testing::Gt(30)));
}

TEST(Times, ATimeShowsTheLastStepNotAfterIt)
{
  for (const auto& [time, step] :
    std::map<double, std::size_t>{ { 0, 0 }, { 1.85, 0 }, { 1.95, 1 }, { 2, 1 }, { 99, 2 } })
  {
    EXPECT_EQ(StepAt({ 1, 2, 3 }, time), step) << time;
  }
}
}
