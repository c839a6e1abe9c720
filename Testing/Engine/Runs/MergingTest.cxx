// SPDX-License-Identifier: BSD-3-Clause
// Files that are variables or blocks of one step.
#include "Support/EngineTest.h"

namespace fieldreaders::test
{
class MergingFiles : public EngineTest
{
public:
  /// Two cells from `x` on, which both hold `value`.
  std::string Brick(const std::string& variable, int time, double value, int x = 0) const
  {
    const std::string stem = Message(variable, "_p", x / 2, "_", time);
    Write(stem + ".raw", Floats({ value, value }));
    return Write(stem + ".bov",
      BovFile(stem + ".raw", { 2, 1, 1 },
        Message("VARIABLE: ", variable, "\nTIME: ", time,
          "\nCENTERING: zonal\nBRICK_SIZE: 2 1 1\nBRICK_ORIGIN: ", x, " 0 0\n")));
  }
};

TEST_F(MergingFiles, VariablesOfOneTimeAreOneStepAndComponentsAVector)
{
  Strings paths;
  std::string list;
  for (const char* variable : { "rho", "vx", "vy", "vz" })
  {
    for (const int time : { 5, 7 })
    {
      paths.push_back(Brick(variable, time, static_cast<double>(paths.size())));
      list += paths.back() + "\n";
    }
  }
  for (const Strings& opened : { paths, { Write("all.visit", list) } })
  {
    Reader reader = ReaderOf(opened);
    EXPECT_THAT(reader.GetMetadata().times, ElementsAre(5, 7));
    const DataSet last = DataOf(reader, 1);
    EXPECT_THAT(NamesOf(last.cells.arrays), ElementsAre("rho", "vx", "vy", "vz", "v"));
    EXPECT_THAT(ValuesOf(last.cells.arrays, "v"), ElementsAre(3, 5, 7, 3, 5, 7));
  }
}

TEST_F(MergingFiles, AdjoiningBoxesAreBlocksOfOneStep)
{
  const auto field = [&](int time, int x)
  {
    Write(Message("v", time, x), Floats({ 1.0 * time + x, 0 }));
    return Write(Message("p", x, "_", time, ".fld"),
      Message("ndim=1 dim1=2 data=float_le\nmin_ext=", x, "\nmax_ext=", x + 2,
        "\ntime value=", time, "\nvariable 1 file=v", time, x, " filetype=binary\n"));
  };
  for (const Strings& paths : { Strings{ field(5, 0), field(7, 0), field(5, 2), field(7, 2) },
         Strings{ Brick("T", 5, 5), Brick("T", 7, 7), Brick("T", 5, 7, 2), Brick("T", 7, 9, 2) } })
  {
    Reader reader = ReaderOf(paths);
    EXPECT_THAT(reader.GetMetadata().times, ElementsAre(5, 7));
    Request request;
    request.step = 1;
    const std::vector<DataSet> blocks = reader.Read(request, Work).blocks;
    ASSERT_EQ(blocks.size(), 2U);
    EXPECT_EQ(blocks[1].origin[0], 2);
    EXPECT_EQ(FindArray(blocks[1], [](const DataArray& /*any*/) { return true; })->array.At(0), 9);
  }
}

TEST_F(MergingFiles, ARepeatedTimeOrADistantBoxStaysAStep)
{
  const std::string first = Brick("T", 5, 1);
  EXPECT_EQ(ReaderOf({ first, Write("again.bov", Contents("T_p0_5.bov")) }).StepCount(), 2U);
  EXPECT_EQ(ReaderOf({ first, Brick("T", 5, 2, 40) }).StepCount(), 2U);
}

TEST_F(MergingFiles, WholeRunFindsStepsAndOffersOtherVariables)
{
  Brick("T", 5, 1);
  Brick("rho", 5, 3);
  Brick("rho", 7, 4);
  Reader reader = ReaderOf({ Brick("T", 7, 2) }, { { "WholeRun", "1" } });
  EXPECT_THAT(reader.GetMetadata().times, ElementsAre(5, 7));
  EXPECT_THAT(NamesOf(DataOf(reader).cells.arrays), ElementsAre("T"));
  Request request;
  reader.Choose({ "rho" }, request);
  EXPECT_THAT(
    ValuesOf(reader.Read(request, Work).blocks.at(0).cells.arrays, "rho"), ElementsAre(3, 3));
  Brick("T", 9, 5);
  EXPECT_TRUE(reader.Refresh());
  EXPECT_THAT(reader.GetMetadata().times, ElementsAre(5, 7, 9));
}

TEST_F(MergingFiles, ZonalValuesMayLieAtTheCenters)
{
  const DataSet data = DataOf(Brick("T", 5, 8, 2), { { "ValuesAt", "Points" } });
  EXPECT_THAT(ValuesOf(data.points.arrays, "T"), ElementsAre(8, 8));
  EXPECT_THAT(data.PointAt(1), ElementsAre(3.5, 0.5, 0));
}
}
