// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OVF/OVFTest.h"
#include "Formats/OVF/Siblings.h"
#include "Values/ValueReader.h"

namespace fieldreaders::test
{
TEST_F(OVF, ReadsEachWritersClock)
{
  for (const char* clock :
    { "Total simulation time: 3e-9 s", "Time (s): 3e-9", "Time (s) :  3e-09", "time :  3e-09" })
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

TEST_F(OVF, WholeRunCrossesStagesAndKeepsToOneQuantity)
{
  Write("a-Oxs_TimeDriver-Magnetization-100-0000002.omf", OvfFrame(3, "30"));
  Write("a-Oxs_TimeDriver-Magnetization-00-0000009.omf", OvfFrame(1, "10"));
  Write("a-Oxs_Demag-Field-00-0000009.ohf", OvfFrame(9, "10"));
  Write("b-Oxs_TimeDriver-Magnetization-00-0000009.omf", OvfFrame(9, "10"));
  const std::string middle =
    Write("a-Oxs_TimeDriver-Magnetization-99-0000001.omf", OvfFrame(2, "20"));
  EXPECT_THAT(ReadFiles({ middle }).times, ElementsAre(20));
  Reader = ovf::OVFFormat({ ovf::LengthUnit::Automatic, false, false, true });
  EXPECT_THAT(ReadFiles({ middle }).times, ElementsAre(10, 20, 30));
}

TEST_F(OVF, WholeRunKnowsOtherWritersNames)
{
  Reader = ovf::OVFFormat({ ovf::LengthUnit::Automatic, false, false, true });
  Write("m_full000001.ovf", OvfFrame(0, "9"));
  for (const auto& [first, second] : std::map<std::string, std::string>{
         { "m000000.ovf", "m000001.ovf" }, { "B_000009.ovf", "B_000010.ovf" },
         { "a.field0000-pass00410.omf", "a.field0001-pass00002.omf" }, { "s9.ovf", "s10.ovf" } })
  {
    Write(first, OvfFrame(0, "1"));
    EXPECT_THAT(ReadFiles({ Write(second, OvfFrame(0, "2")) }).times, ElementsAre(1, 2)) << first;
  }
  EXPECT_THAT(Read(OvfFrame(0, "4")).times, ElementsAre(4));
}

TEST_F(OVF, SiblingsMatchByNumbersInOommfAndByTimeInMumax)
{
  const auto sibling = [&](const std::string& path, const std::string& name)
  {
    const Step own = ReadFiles({ path });
    Context context;
    const auto arrays = ovf::RunSiblings(path, Reader, own.Names())
                          .ArraysFor(name, path, own.times.at(0), own, context);
    return arrays.empty() ? Numbers() : ValueReader().ReadNumbers(arrays[0], Box::Range(0, 1));
  };
  Write("a-Oxs_Demag-Energy-00-0000002.oef", OvfFrame(7, "2", "Oxs_Demag::Energy"));
  const std::string first = Write("a-Oxs_TimeDriver-Spin-00-0000001.omf", OvfFrame(0, "1"));
  const Strings names = ovf::RunSiblings(first, Reader, {}).Names();
  ASSERT_THAT(names, ElementsAre(HasSubstr("Energy")));
  EXPECT_THAT(sibling(first, names[0]), IsEmpty());
  EXPECT_THAT(sibling(Write("a-Oxs_TimeDriver-Spin-00-0000002.omf", OvfFrame(0, "2")), names[0]),
    ElementsAre(7));

  Write("run.out/E000000.ovf", OvfFrame(8, "2", "E"));
  Write("run.out/E000001.ovf", OvfFrame(9, "4", "E"));
  EXPECT_THAT(sibling(Write("run.out/m000001.ovf", OvfFrame(0, "2", "m")), "E"), ElementsAre(8));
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
