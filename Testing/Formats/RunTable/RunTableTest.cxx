// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/Formats.h"
#include "Formats/RunTable/RunTableFormat.h"
#include "Support/Dice.h"
#include "Support/Engine.h"
#include "Support/FormatTest.h"

namespace fieldreaders::test
{
class RunTable : public FormatTest<table::RunTableFormat>
{
public:
  RunTable()
    : FormatTest("run.odt")
  {
  }

  const std::string Oommf =
    "# ODT 1.0\n# Table Start\n# Title: a loop\n# Columns: {Oxs_Demag::Total energy} \\\n"
    "# Oxs_MinDriver::mx\n# Units: J \\\n# {}\n 1e-18 0.5\n 2e-18 0.25\n";
  const std::string Mumax = "# t (s)\tmx ()\tB_extx (T)\n0\t1\t0.5\n1e-12\t0.75\t0.25\n";
};

TEST_F(RunTable, OfOommfHasTclListsAndContinuedLines)
{
  const Step step = Read(Oommf + "# Table End\n");
  EXPECT_THAT(step.Names(), ElementsAre("Oxs_Demag::Total energy", "Oxs_MinDriver::mx"));
  EXPECT_THAT(step.values, ElementsAre(Numbers{ 1e-18, 2e-18 }, Numbers{ 0.5, 0.25 }));
  EXPECT_EQ(step.arrays[0].unit, "J");
}

TEST_F(RunTable, OfMumaxHasItsUnitsInBrackets)
{
  const Step step = Read(Mumax);
  EXPECT_THAT(step.Names(), ElementsAre("t", "mx", "B_extx"));
  EXPECT_EQ(step.values[2], (Numbers{ 0.5, 0.25 }));
  EXPECT_EQ(step.arrays[2].unit, "T");
}

TEST_F(RunTable, UnitsMayComeBeforeTheirColumns)
{
  const Step step = Read("# Units: s mT\n# Columns: t B\n1 2\n# Units: J s\n# Columns: E t\n3 4\n");
  EXPECT_THAT((Strings{ step.arrays[0].unit, step.arrays[1].unit, step.arrays[2].unit }),
    ElementsAre("s", "mT", "J"));
}

TEST_F(RunTable, OfMumaxMayHaveBracketsInNamesAndUnits)
{
  const std::string table = "# t (s)\tB (ext) (T)\tD (J/(m2))\n0\t1\t2\n";
  for (const std::string& text : { table, Replaced(table, "\t", " ") })
  {
    const Step step = Read(text);
    EXPECT_THAT(step.Names(), ElementsAre("t", "B (ext)", "D"));
    EXPECT_EQ(step.arrays[1].unit + step.arrays[2].unit, "TJ/(m2)");
  }
}

TEST_F(RunTable, OfMumaxMayHavePrintedLines)
{
  const std::string row = "2e-12\t0.5\t0\n";
  for (const char* printed : { "current switched on\n", "5 mT reached\n", "B is now\t5\n" })
  {
    const Step step = Read(Message(Mumax, printed, row, printed));
    EXPECT_EQ(step.values[1], (Numbers{ 1, 0.75, 0.5 })) << printed;
    EXPECT_THAT(step.warnings, IsEmpty());
  }
  EXPECT_THAT(Read(Mumax + "7 8\n" + row).warnings, ElementsAre(HasSubstr("TablePrint")));
  EXPECT_THAT(Refusal(Mumax + "#N/A\t1\t2\n" + row), HasSubstr("line 4: expected a number"));
}

TEST_F(RunTable, OfMumaxPlusHasTimesInSeconds)
{
  const std::string table = "# time\tmx\tTotal energy\n0.0\t0.5\t1e-18\n";
  EXPECT_EQ(FindFormat(Write("out.txt", table)), &FormatNamed("RunTable"));
  EXPECT_THAT(Read(table).Names(), ElementsAre("time", "mx", "Total energy"));
  EXPECT_EQ(Read(table).arrays[0].unit, "s");
}

TEST_F(RunTable, LongStretchesOfRowsOnThreadsReadLikeSingleRows)
{
  const SmallThresholds thresholds;
  for (int seed = 0; seed < 10; ++seed)
  {
    Dice dice(seed);
    std::string text = "# Columns: a b\n";
    std::vector<Numbers> columns(2);
    const int rows = dice.Between(100, 600);
    for (int row = 0; row < rows; ++row)
    {
      columns[0].push_back(row);
      columns[1].push_back(dice.Real(-1, 1));
      const bool isOdd = dice.Between(0, 60) == 0;
      text +=
        Message(row, isOdd ? dice.OneOf({ "\xC2\xA0", " \\\n", "\t" }) : "  ", columns[1].back(),
          isOdd ? dice.OneOf({ "\n\n", "\n# 1 2\n", "\r\n", "\n# Columns: a b\n" }) : "\n");
    }
    EXPECT_EQ(Read(dice.Flip() ? text : Gzipped(text)).values, columns) << seed;
  }
  const std::string rows = Repeated("1 2\n", 500);
  ExpectRefusals("# Columns: a b\n" + rows + "3 4\n5 6\n" + rows,
    { { "3 4\n5", "3\n4 5", "line 502: expected a whole row" },
      { "3 4", "3 4x", "line 502: expected a number" },
      { "3 4",
        "3 4\xC2\xA0"
        "7",
        "line 502" } });
  EXPECT_EQ(Read("# Columns: a b\n" + rows + "3 4").values[0].size(), 500);
}

TEST_F(RunTable, ARestartJoinsColumnsByName)
{
  const Step step =
    Read(Oommf + " 3e-1# Table Start\n# Columns: Oxs_MinDriver::mx Bx\n# Units: {} mT\n0.125 40\n");
  EXPECT_EQ(step.values.at(1), (Numbers{ 0.5, 0.25, 0.125 }));
  EXPECT_THAT(step.values.at(2), ElementsAre(testing::IsNan(), testing::IsNan(), 40));
  EXPECT_THAT(step.warnings, ElementsAre(HasSubstr("before a restart")));
}

TEST_F(RunTable, ThatStillGrowsGivesItsWholeRows)
{
  const std::string row = "2e-12\t0.625\t0.125\n";
  for (std::size_t size = 0; size <= row.size(); ++size)
  {
    EXPECT_EQ(Read(Mumax + row.substr(0, size)).values[2].back(), size < row.size() ? 0.25 : 0.125);
  }
}

TEST_F(RunTable, ClaimsNoOtherFile)
{
  EXPECT_EQ(FindFormat(Write("table.txt", Mumax)), &FormatNamed("RunTable"));
  EXPECT_EQ(FindFormat(Write("run.odt", Oommf)), &FormatNamed("RunTable"));
  for (const char* other :
    { "", "# notes\n", "1 2 3\n", "# time value\n0 1\n", "PK\x03\x04mimetype" })
  {
    EXPECT_EQ(FindFormat(Write("notes.txt", other)), nullptr) << other;
    EXPECT_EQ(FindFormat(Write("letter.odt", other)), nullptr) << other;
  }
}

TEST_F(RunTable, RefusesBadRowsAndWhatPassesALimit)
{
  std::string gaps = Repeated("1 2\n", 7000) + "# Columns:";
  for (int column = 0; column < 16000; ++column)
  {
    gaps += Message(" c", column);
  }
  ExpectRefusals(Oommf,
    { { "0.5", "half", "line 8: expected a number" }, { " 0.5", "", "a whole row of 2" },
      { "0.25", "0.25 9", "found 3" }, { "# Columns", "# Rows", "expected a header" },
      { "0.25\n", "0.25\n# Columns: Oxs_MinDriver::mx\n# Units: T\n", "as in the table before" },
      { "Oxs_MinDriver::mx", Repeated("a ", 16384), "too many columns" },
      { " 2e-18 0.25", gaps, "gaps" } });
}
}
