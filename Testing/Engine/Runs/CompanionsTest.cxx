// SPDX-License-Identifier: BSD-3-Clause
// The rows and the siblings that frames get.
#include "Core/Text/Strings.h"
#include "Engine/Runs/FolderTest.h"

namespace fieldreaders::test
{
class RowsAndSiblings : public FolderTest
{
public:
  /// A row is the iteration, the stage, the time and Bx.
  void OommfTable(const std::string& base, const std::string& rows) const
  {
    Write(base + ".odt",
      "# ODT 1.0\n# Columns: Oxs_TimeDriver::Iteration Oxs_TimeDriver::Stage "
      "{Oxs_TimeDriver::Simulation time} Oxs_UZeeman::Bx\n# Units: {} {} s mT\n" +
        rows);
  }

  void MumaxRun(const Strings& times, const std::string& rows) const
  {
    for (std::size_t i = 0; i < times.size(); ++i)
    {
      Write(MumaxName("m", static_cast<int>(i)), Vector(static_cast<double>(i), times[i]));
    }
    Write("table.txt", "# t (s)\tB_extx (mT)\n" + rows);
  }
};

TEST_F(RowsAndSiblings, AnOommfRowHasMoreDigitsThanItsFrame)
{
  Oommf("a", 0, 20, "1.31728e-11");
  Oommf("a", 0, 40, "2e-11");
  Oommf("a", 0, 60, "3e-11");
  OommfTable("a", "20 0 1.3172846618999999e-11 25\n40 0 7e-11 30\n");
  EXPECT_THAT(FieldsOf(OpenFolder()), ElementsAre(25, -1, -1));
  EXPECT_THAT(Said(), ElementsAre(AllOf(HasSubstr("a.odt"), HasSubstr("another time"))));
}

TEST_F(RowsAndSiblings, ALoopsFramesPairWithAsManyRows)
{
  MumaxRun({ "0", "0", "0" }, "0\t40\n0\t0\n0\t20\n");
  EXPECT_THAT(FieldsOf(OpenFolder()), ElementsAre(40, 0, 20));
  EXPECT_THAT(FieldsOf(ReaderOf({ Path(MumaxName("m", 2)) })), ElementsAre(20));
  EXPECT_THAT(Said(), IsEmpty());

  MumaxRun({ "0", "0", "0" }, "0\t40\n0\t0\n");
  EXPECT_THAT(FieldsOf(OpenFolder()), ElementsAre(-1, -1, -1));
  EXPECT_THAT(Said(), ElementsAre(HasSubstr("2 of those and 3 of the frames")));
}

TEST_F(RowsAndSiblings, AClockThatIsResetPairsInOrderToo)
{
  MumaxRun({ "0", "1", "0", "1" }, "0\t1\n1\t2\n0\t3\n1\t4\n");
  EXPECT_THAT(FieldsOf(OpenFolder()), ElementsAre(1, 2, 3, 4));
}

TEST_F(RowsAndSiblings, AStateThatWasSavedTwiceHasItsRowTwice)
{
  MumaxRun({ "0", "0", "1" }, "0\t5\n1\t6\n");
  Write(MumaxName("m", 1), Contents(MumaxName("m", 0)));
  EXPECT_THAT(FieldsOf(OpenFolder()), ElementsAre(5, 5, 6));
  EXPECT_THAT(Said(), IsEmpty());
}

TEST_F(RowsAndSiblings, TheAppliedFieldIsWholeOrAbsent)
{
  Write("mumax/m000000.ovf", Vector(0, "0"));
  Write("mumax/table.txt", "# t (s)\tB_extx (T)\tBx (mT)\n0\t0.03\t30\n");
  EXPECT_THAT(FieldsOf(OpenFolder("mumax")), ElementsAre(30));

  Oommf("a", 0, 9, "");
  for (const auto& [column, unit, field] : { std::tuple("Oxs_UZeeman:bias:Bx", "mT", 7),
         { "Oxs_FixedZeeman:bias:Energy", "J", -1 }, { "Oxs_UZeeman:rf:Energy", "J", 2 } })
  {
    Write("a.odt",
      Message("# Columns: Oxs_TimeDriver::Iteration Oxs_UZeeman:rf:Bx ", column,
        "\n# Units: {} mT ", unit, "\n9 2 5\n"));
    EXPECT_THAT(FieldsOf(OpenFolder()), ElementsAre(field)) << column;
  }
}

TEST_F(RowsAndSiblings, ABaseNameMayHoldAnything)
{
  OommfTable("disk", "0 0 0 0\n");
  OommfTable("disk-B_10mT", "0 0 0 10\n");
  Write(OommfName("disk", 0, 0, "Oxs_Demag-Field"), Vector(7, "0", "Oxs_Demag::Field"));
  Write(OommfName("disk-B_10mT", 0, 0, "Xf_Stt-own-Field"), Vector(8, "0", "Xf_Stt:own:Field"));
  const std::string other = Oommf("disk-B_10mT", 0, 0, "0");
  EXPECT_THAT(FieldsOf(ReaderOf({ other })), ElementsAre(10));
  EXPECT_THAT(ReaderOf({ other }).SiblingNames(), ElementsAre("Xf_Stt:own:Field"));
  EXPECT_THAT(
    ReaderOf({ Oommf("disk", 0, 0, "0") }).SiblingNames(), ElementsAre("Oxs_Demag::Field"));
}

TEST_F(RowsAndSiblings, AnOommfSiblingMustStateTheFramesTime)
{
  for (const int iteration : { 1, 2, 3 })
  {
    Oommf("a", 0, iteration, Message(iteration));
  }
  Write(OommfName("a", 0, 2, "Oxs_Demag-Field"), Vector(7, "2", "Oxs_Demag::Field"));
  Write(OommfName("a", 0, 3, "Oxs_Demag-Field"), Vector(8, "14", "Oxs_Demag::Field"));
  EXPECT_THAT(SiblingOf(OpenFolder(), "Oxs_Demag::Field"), ElementsAre(-1, 7, -1));
  EXPECT_THAT(Said(), ElementsAre(HasSubstr("Field-00-0000003.ohf")));
}

TEST_F(RowsAndSiblings, AnEarlierRunsSiblingsAreLeftOutAlthoughTheirTimesFit)
{
  MumaxRun({ "1", "2", "3" }, "");
  Date(Write(MumaxName("B_demag", 0), Vector(7, "1", "B_demag")), 100);
  Date(Write(MumaxName("B_demag", 1), Vector(8, "2", "B_demag")), 1);
  Date(Write(MumaxName("B_demag", 2), Vector(9, "3", "B_demag")), 2);
  EXPECT_THAT(SiblingOf(OpenFolder(), "B_demag"), ElementsAre(7, -1, -1));
  EXPECT_THAT(Said(), ElementsAre(HasSubstr("B_demag000001.ovf")));

  Strings reasons;
  for (const auto& [path, reason] : OpenFolder().Report().leftOut)
  {
    if (Contains(path, "B_demag"))
    {
      reasons.push_back(reason);
    }
  }
  EXPECT_THAT(
    reasons, ElementsAre(HasSubstr("on offer"), HasSubstr("later run"), HasSubstr("later run")));
}

TEST_F(RowsAndSiblings, AMumaxSiblingGoesByItsTime)
{
  MumaxRun({ "1", "2", "3", "4" }, "");
  Write(MumaxName("B_demag", 0), Vector(8, "2", "B_demag"));
  Write(MumaxName("B_demag", 1), Vector(9, "4", "B_demag"));
  EXPECT_THAT(SiblingOf(OpenFolder(), "B_demag"), ElementsAre(-1, 8, -1, 9));
  EXPECT_THAT(OpenFolder().InputFiles(), testing::Contains(HasSubstr("B_demag000001.ovf")));
  EXPECT_THAT(Said(), IsEmpty());
}
}
