// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OVF/OVFTest.h"

namespace fieldreaders::test
{
TEST_F(OVF, ReadsEachWritersClock)
{
  for (const char* clock : { "Total simulation time: 3e-9 s", "Time (s): 3e-9", "Time (s) :  3e-09",
         "time :  3e-09", "time = 3e-09" })
  {
    EXPECT_THAT(Read(OvfFile(Message("# Desc: ", clock, "\n", TwoCells), Written(Six))).times,
      ElementsAre(3e-9))
      << clock;
  }
  EXPECT_THAT(Read(OvfFrame(0, "-2")).times, IsEmpty());
  EXPECT_THAT(Read(Plain).times, IsEmpty());
}

TEST_F(OVF, SegmentsAreStepsWhoseMeshMayChange)
{
  const Step second = Read(OvfFrame(7, "1") + Plain, 1);
  EXPECT_THAT(second.times, ElementsAre(0, 1));
  EXPECT_EQ(second.values[0], Six);
}

TEST_F(OVF, FallingTimesBecomeIndicesInTheGivenOrder)
{
  const Step first =
    ReadFiles({ Write("a.ovf", OvfFrame(7, "5")), Write("b.ovf", OvfFrame(8, "3")) });
  EXPECT_THAT(first.times, ElementsAre(0, 1));
  EXPECT_THAT(first.values[0], ElementsAre(7));
}

TEST_F(OVF, CutLastSegmentIsLeftOutWithAWarning)
{
  const Step step = Read(OvfFrame(7, "1") + OvfFrame(8, "2") + Plain.substr(0, Plain.find("4 5")));
  EXPECT_THAT(step.times, ElementsAre(1, 2));
  EXPECT_THAT(step.warnings, ElementsAre(HasSubstr("cut short")));
}

TEST_F(OVF, ADamagedSegmentFailsAndThoseBeforeItPlay)
{
  const std::string file = OvfFrame(7, "1") + Replaced(OvfFrame(8, "2"), "\n8\n", "\n8 9\n");
  EXPECT_THAT(Read(file).values[0], ElementsAre(7));
  EXPECT_THAT(Refusal(file, 1), HasSubstr("too many values"));
}

TEST_F(OVF, MumaxPlusGivesTheTotalTimeLastAndTheQuantityInTheTitle)
{
  const Step step =
    Read(OvfFile("# Title: magnet_1:demag_field\n# Desc: Total simulation time: 1e-12 s\n"
                 "# Desc: Total simulation time: 4e-9 s\n# valuelabels: m_x m_y m_z\n" +
        TwoCells,
      Written(Six)));
  EXPECT_THAT(step.times, ElementsAre(4e-9));
  EXPECT_THAT(step.Names(), ElementsAre("magnet_1:demag_field"));
  EXPECT_EQ(step.arrays[0].magnetization, Magnetization::No);
}
}
