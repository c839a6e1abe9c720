// SPDX-License-Identifier: BSD-3-Clause
// Which files of a folder are the run.
#include "Engine/Runs/FolderTest.h"
#include "Formats/Formats.h"

namespace fieldreaders::test
{
using Folders = FolderTest;

TEST_F(Folders, AnOommfRunCrossesStagesAndKeepsToOneQuantity)
{
  Oommf("a", 100, 30, "30", 3);
  Oommf("a", 0, 9, "10", 1);
  Oommf("b", 0, 9, "10", 9);
  Write(OommfName("a", 0, 9, "Oxs_Demag-Field"), Vector(9, "10", "Oxs_Demag::Field"));
  const std::string middle = Oommf("a", 99, 20, "20", 2);
  EXPECT_THAT(Play(ReaderOf({ middle })), ElementsAre(2));
  EXPECT_THAT(Play(OpenWholeRun(middle)), ElementsAre(1, 2, 3));
  EXPECT_THAT(Said(), IsEmpty());
}

TEST_F(Folders, NamesPlayInTheOrderOfTheirNumbers)
{
  int folder = 0;
  for (const Strings& names : std::vector<Strings>{ { "m000009", "m000010", "m100000" },
         { "a.field0000-pass00410", "a.field0001-pass00412", "a.field0001-pass00500" },
         { "s9", "s10", "s100" }, { "m_0", "m_0.05", "m_0.1" }, { "m_-2", "m_-1", "m_1" },
         { "B0.950000", "B1.000000", "B1.050000" }, { "t_5e-10", "t_1e-09", "t_1.5e-09" },
         { "001_state_40mT", "002_state_-40mT", "003_state_40mT" }, { "40mT_7", "0mT_8", "40mT_9" },
         { "M-0000000", "M-0000100", "M-0000200" } })
  {
    std::string path;
    ++folder;
    for (std::size_t i = 0; i < names.size(); ++i)
    {
      path = Write(Message(folder, "/", names[i], ".ovf"), Vector(static_cast<double>(i), ""));
    }
    EXPECT_THAT(Play(OpenWholeRun(path)), ElementsAre(0, 1, 2)) << path;
    EXPECT_THAT(Play(OpenFolder(Message(folder))), ElementsAre(0, 1, 2)) << path;
  }
  EXPECT_THAT(Said(), IsEmpty());
}

TEST_F(Folders, ANumberMayTellRunsApart)
{
  Write("run1_100.ovf", Vector(1, ""));
  Write("run2_150.ovf", Vector(8, ""));
  Write("run2_250.ovf", Vector(9, ""));
  EXPECT_THAT(Play(OpenWholeRun(Write("run1_200.ovf", Vector(2, "")))), ElementsAre(1, 2));
  EXPECT_THAT(ErrorOf([&] { OpenFolder(); }), HasSubstr("run1_100.ovf or run2_150.ovf"));
}

TEST_F(Folders, ASweepDownPlaysAsItRan)
{
  Write("m_80mT.ovf", Vector(0, "1"));
  Write("m_40mT.ovf", Vector(1, "2"));
  Write("m_0mT.ovf", Vector(2, "3"));
  EXPECT_THAT(OpenFolder().GetMetadata().times, ElementsAre(1, 2, 3));
  EXPECT_THAT(Play(OpenFolder()), ElementsAre(0, 1, 2));
}

TEST_F(Folders, TheMagnetizationGoesBeforeTheSpinAndTheStartState)
{
  Write("m0.omf", Vector(7, ""));
  Write(OommfName("a", 0, 9, "Oxs_MinDriver-Spin"), Vector(1, "", "Oxs_MinDriver::Spin"));
  Oommf("a", 0, 9, "", 8e5);
  Reader reader = OpenFolder();
  const RunReport report = reader.Report();
  ASSERT_EQ(report.leftOut.size(), 2U);
  EXPECT_THAT(report.leftOut[0].reason, HasSubstr("on offer"));
  EXPECT_THAT(report.leftOut[1].path, HasSubstr("m0.omf"));
  EXPECT_THAT(Play(std::move(reader)), ElementsAre(8e5));
}

TEST_F(Folders, ASimulationIsItsDrivesOnOneClock)
{
  for (const int drive : { 0, 2, 3, 10 })
  {
    Write(Message("drive-", drive, "/m0.omf"), Vector(7, ""));
  }
  Oommf("drive-0/disc", 0, 57, "-2", 1);
  Oommf("drive-2/disc", 0, 5, "1", 2);
  Oommf("drive-2/disc", 1, 9, "2", 3);
  Write("drive-10/disc.out/m_full000000.ovf", Vector(4, "1", "m_full"));
  const std::string table = Write("drive-10/disc.out/table.txt", "# t (s)\tB_extx (T)\n1\t0.02\n");
  EXPECT_THAT(Play(OpenFolder("drive-0")), ElementsAre(1));
  EXPECT_THAT(Play(OpenFolder("drive-10/.")), ElementsAre(4));
  EXPECT_THAT(ErrorOf([&] { OpenFolder("drive-3"); }), HasSubstr("expected one run"));
  EXPECT_THAT(Play(OpenFolder()), ElementsAre(1, 2, 3, 4));
  EXPECT_THAT(OpenFolder().GetMetadata().times, ElementsAre(0, 1, 2, 3));
  EXPECT_STREQ(OpenFolder().GetMetadata().timeUnit, timeunits::Seconds);
  EXPECT_THAT(FieldsOf(OpenFolder()), ElementsAre(-1, -1, -1, 20));
  EXPECT_EQ(NativePath(OpenFolder().Report().steps.back().table), NativePath(table));
  EXPECT_THAT(Said(), IsEmpty());
}

TEST_F(Folders, AGzipCopyIsNoFrame)
{
  Strings all;
  for (int i = 0; i < 3; ++i)
  {
    all.push_back(Write(MumaxName("m", i), Vector(i, Message(i))));
    all.push_back(Write(MumaxName("m", i) + ".gz", Gzipped(Vector(i, Message(i)))));
  }
  EXPECT_THAT(Play(ReaderOf(all)), ElementsAre(0, 1, 2));
  EXPECT_THAT(Play(OpenFolder()), ElementsAre(0, 1, 2));
  EXPECT_THAT(Said(), IsEmpty());
}

TEST_F(Folders, AnEarlierRunIsLeftOutWithOneWarning)
{
  Strings tail;
  for (int i = 0; i < 6; ++i)
  {
    Date(Oommf("rerun/a", i, 11 * i + 3, Message(i), 9), i);
    Date(Oommf("rerun/a", i, 14 * i + 5, Message(i), i), 100 + i);
    tail.push_back(Write(MumaxName("tail/m", i), Vector(i, Message(i))));
    Date(tail.back(), i < 4 ? 100 + i : i);
  }
  EXPECT_EQ(Play(OpenFolder("rerun")), Counting(6));
  EXPECT_EQ(Play(OpenFolder("tail")), Counting(4));
  EXPECT_EQ(Play(ReaderOf(tail)), Counting(6));
  EXPECT_THAT(Said(),
    ElementsAre(HasSubstr("5 more"), AllOf(HasSubstr("m000004.ovf"), HasSubstr("left out")),
      HasSubstr("kept as given")));
}

TEST_F(Folders, TwoRunsThatTheDatesCannotPartAreReported)
{
  for (int i = 0; i < 3; ++i)
  {
    Date(Oommf("a", i, 11 * i + 3, Message(i)), 0);
    Date(Oommf("a", i, 12 * i + 5, Message(i)), 0);
  }
  EXPECT_EQ(Play(OpenFolder()).size(), 6U);
  EXPECT_THAT(Said(), ElementsAre(HasSubstr("may hold two runs")));
}

TEST_F(Folders, AStrayNameOrTitleIsLeftOut)
{
  for (int i = 0; i < 3; ++i)
  {
    Write(MumaxName("m", i), Vector(i, Message(i)));
  }
  Write(MumaxName("m", 3), Vector(9, "3", "torque"));
  const std::string stray = Write("m1.ovf", Vector(7, "0"));
  EXPECT_EQ(Play(OpenFolder()), Counting(3));
  EXPECT_THAT(Said(), ElementsAre(HasSubstr("m1.ovf"), HasSubstr("title")));
  EXPECT_THAT(Play(OpenWholeRun(stray)), ElementsAre(7));
}

TEST_F(Folders, IndicesWarnOnlyIfTheyReplaceTimesThatDiffer)
{
  for (int i = 0; i < 3; ++i)
  {
    Write(MumaxName("loop/m", i), Vector(i, "0"));
    Write(MumaxName("reset/m", i), Vector(i, Message(i % 2)));
  }
  EXPECT_EQ(Play(OpenFolder("loop")), Counting(3));
  EXPECT_THAT(Said(), IsEmpty());
  Reader reader = OpenFolder("reset");
  EXPECT_THAT(
    TextsOf(DataOf(reader, 0, Work).fieldData, fieldnames::TimeUnit), ElementsAre("index"));
  EXPECT_THAT(Said(), ElementsAre(AllOf(HasSubstr("m000002.ovf"), HasSubstr("indices"))));
}

TEST_F(Folders, AnOpenRunKeepsItsFolderAndReopensItsOwnFiles)
{
  Write("a/m000000.ovf", Vector(1, "1"));
  Write("a/m000001.ovf", Vector(2, "2"));
  const std::filesystem::path before = std::filesystem::current_path();
  std::filesystem::current_path(NativePath(Path("a")));
  const Reader reader = OpenWholeRun("m000000.ovf");
  std::filesystem::current_path(before);
  EXPECT_THAT(Play(reader.Clone()), ElementsAre(1, 2));

  Write("a/m000002.ovf", Vector(3, "3"));
  const FormatInfo& format = FormatNamed("OVF");
  const Options options = OptionsFrom(format.options, { { "WholeRun", "1" } });
  EXPECT_THAT(Play(Reader::Reopen(format, reader.Files(), options)), ElementsAre(1, 2));
}

TEST_F(Folders, ARewrittenFrameHasItsNewTime)
{
  for (int i = 0; i < 4; ++i)
  {
    Write(MumaxName("m", i), Vector(i, Message(i)));
  }
  Reader reader = OpenFolder();
  Write(MumaxName("m", 2), Vector(7, "2.25"));
  Request request;
  request.step = 2;
  EXPECT_EQ(reader.Read(request, Work).time, 2.25);
  EXPECT_THAT(reader.GetMetadata().times, ElementsAre(0, 1, 2.25, 3));
}
}
