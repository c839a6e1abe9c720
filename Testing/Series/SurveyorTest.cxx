// SPDX-License-Identifier: BSD-3-Clause
#include "Series/Surveyor.h"
#include "Formats/OVF/OVFTest.h"

namespace fieldreaders::test
{
class Surveying : public OVF
{
public:
  static std::string Segment(
    std::int64_t cells, const std::string& number, const std::string& title = "f")
  {
    return OvfFile(
      "# Title: " + title + "\n" + OvfGrid({ cells, 1, 1 }, 1), Repeated(number + "\n", cells));
  }

  /// Two ordinary frames, and then `last`.
  Timeline RunEndingIn(const std::string& last) const
  {
    return Opened(Reader, { Write("a", Usual), Write("b", Usual), Write("c", last) });
  }

  const std::string Usual = Segment(2000, "0.123456789");
};

TEST_F(Surveying, FindsTheStepsOfALaterFile)
{
  const std::string terse = Segment(2000, "1");
  for (const std::string& twoSteps :
    { Usual + Usual, Segment(900, "0.123456789") + terse, Segment(2, "1") + Segment(2, "1"),
      Replaced(terse, "Segment count: 1", "Segment count: 2") + terse })
  {
    EXPECT_EQ(RunEndingIn(twoSteps).StepCount(), 4U) << twoSteps.size();
  }
}

TEST_F(Surveying, WarnsOfTheStepsThatItMissed)
{
  Timeline run = RunEndingIn(Segment(2000, "1") + Segment(2000, "2"));
  EXPECT_THAT(ReadStep(run, 2).warnings, ElementsAre(HasSubstr("expected 1 steps, found 2")));
}

TEST_F(Surveying, OffersTheArraysOfALaterFile)
{
  EXPECT_THAT(
    RunEndingIn(Segment(2000, "0.123456789", "g")).GetOutline().arrays, ElementsAre("f", "g"));
}

TEST_F(Surveying, SkimsTheFramesAfterATerseStart)
{
  const FileSet first{ { Write("first", Segment(2000, "1")) }, {} };
  Surveyor surveyor(Reader, first, Describe(Reader, first, Care::Usual, {}));
  std::vector<bool> skimmed;
  for (const std::string& frame : { Segment(2000, "1"), Usual, Usual, Usual })
  {
    skimmed.push_back(surveyor.Survey({ { Write(Name, frame) }, {} }, {}).isLikeEarlier);
  }
  EXPECT_THAT(skimmed, ElementsAre(true, false, true, true));
}

TEST_F(Surveying, FindsAnAnnouncedShortSegmentAtTheEndOfGzip)
{
  const std::string first = OvfFile(OvfGrid({ 400000, 1, 1 }, 1), Written(Counting(400000)));
  const std::string file = Replaced(first, "Segment count: 1", "Segment count: 2") + Plain;
  EXPECT_EQ(Opened(Reader, { Write(Name, Gzipped(file)) }).StepCount(), 2U);
}
}
