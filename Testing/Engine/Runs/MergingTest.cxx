// SPDX-License-Identifier: BSD-3-Clause
// Files that are variables or blocks of one step.
#include "Formats/Formats.h"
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

TEST_F(MergingFiles, AdjoiningBoxesAreOneGridOrOnRequestBlocks)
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
    Reader joined = ReaderOf(paths);
    EXPECT_EQ(joined.GetMetadata().kind, MeshKind::Image);
    const DataSet whole = DataOf(joined, 1);
    EXPECT_EQ(whole.Bounds()[1][0], 4);
    EXPECT_EQ(FindArray(whole, [](const DataArray& /*any*/) { return true; })->array.At(0), 7);

    Reader reader = ReaderOf(paths, { { "JoinPieces", "0" } });
    EXPECT_THAT(reader.GetMetadata().times, ElementsAre(5, 7));
    Request request;
    request.step = 1;
    const std::vector<DataSet> blocks = reader.Read(request, Work).blocks;
    ASSERT_EQ(blocks.size(), 2U);
    EXPECT_EQ(blocks[1].origin[0], 2);
    EXPECT_EQ(FindArray(blocks[1], [](const DataArray& /*any*/) { return true; })->array.At(0), 9);
  }
}

TEST_F(MergingFiles, BoxesThatTileAGridGiveAnyPartOfItFromTheirOwnFiles)
{
  for (int seed = 0; seed < 8; ++seed)
  {
    Dice dice(seed);
    const bool isZonal = seed % 2 == 0;
    const std::int64_t shared = !isZonal && dice.Flip() ? 1 : 0;
    const Index3 counts{ 7, 6, 5 };
    const Index3 cut{ dice.Between(2, 4), dice.Between(2, 3), 2 };
    Strings paths;
    ForEachIndex(Box::Of({ 2, 2, 2 }),
      [&](const Index3& part)
      {
        Box box;
        std::string origin = "\nBRICK_ORIGIN:";
        std::string size = "\nBRICK_SIZE:";
        for (int axis = 0; axis < 3; ++axis)
        {
          box.begin[axis] = part[axis] * cut[axis];
          box.end[axis] = part[axis] == 0 ? cut[axis] + shared : counts[axis];
          origin += " " + Rounded(static_cast<double>(box.begin[axis]) / 3);
          size += " " + Rounded(static_cast<double>(box.Length(axis) - (isZonal ? 0 : 1)) / 3);
        }
        Numbers values;
        ForEachIndex(box,
          [&](const Index3& at) { values.push_back(static_cast<double>(FlatIndex(at, counts))); });
        const std::string stem = Message(seed, "/rank", paths.size());
        paths.push_back(Write(stem + ".bov",
          BovFile(Write(stem + ".raw", Floats(values)), box.Lengths(),
            Message("VARIABLE: f\nCENTERING: ", isZonal ? "zonal" : "nodal", origin, size))));
      });
    std::rotate(paths.begin(), paths.begin() + seed, paths.end());
    Reader reader = ReaderOf(paths);
    const DataSet whole = DataOf(reader);
    EXPECT_EQ(ValuesOf((isZonal ? whole.cells : whole.points).arrays, "f"), Counting(210)) << seed;
    ExpectPartsOfTheWhole(reader, dice);

    // Its header stays as it was, so only a read of its values could notice.
    Write(Message(seed, "/rank7.raw"), "");
    Request corner;
    corner.region.ends = { 0, 1, 0, 1, 0, 1 };
    EXPECT_EQ(ErrorOf([&] { reader.Read(corner, Work); }), "no error");
    EXPECT_THAT(ErrorOf([&] { DataOf(reader); }), HasSubstr("rank7.raw"));
  }
}

TEST_F(MergingFiles, RectilinearBoxesAreOneGridToo)
{
  const auto field = [&](const std::string& name, const Numbers& x)
  {
    Write(name + ".txt", Written(x));
    return Write(name + ".fld",
      Message("ndim=1 dim1=", x.size(), " nspace=1 data=double field=rectilinear label=x\n",
        "variable 1 file=", name, ".txt filetype=ascii\ncoord 1 file=", name,
        ".txt filetype=ascii\n"));
  };
  Reader reader = ReaderOf({ field("p0", { 0, 1, 3 }), field("p1", { 3, 4, 9 }) });
  const DataSet whole = DataOf(reader);
  EXPECT_THAT(ValuesOf(whole.points.arrays, "x"), ElementsAre(0, 1, 3, 4, 9));
  EXPECT_EQ(whole.PointAt(3)[0], 4);
}

TEST_F(MergingFiles, BoxesWithGhostsOrAGapStayBlocks)
{
  const auto box = [&](int x, int y)
  {
    return Write(Message("b", x, "_", y, ".bov"),
      BovFile(Write("v.raw", Floats(Counting(64))), { 8, 8, 1 },
        Message("CENTERING: zonal\nBRICK_SIZE: 8 8 1\nBRICK_ORIGIN: ", x, " ", y, " 0\n")));
  };
  for (const Strings& paths :
    { Strings{ box(0, 0), box(7, 0) }, { box(0, 0), box(8, 0), box(0, 8) } })
  {
    EXPECT_EQ(ReaderOf(paths).Read({}, Work).blocks.size(), paths.size());
  }
}

TEST_F(MergingFiles, VariablesAreFoundWhereverTheirNamesStandAndHoweverTheyRoundTimes)
{
  int folder = 0;
  for (const std::string pattern :
    { "STEP_NAME", "out.STEP.NAME", "NAME-tSTEP", "run2_STEP_NAME_3d" })
  {
    std::string path;
    ++folder;
    for (const int step : { 100, 200, 400 })
    {
      int digits = 4;
      for (const char* name : { "T1", "T2", "rho", "p" })
      {
        const std::string stem =
          Replaced(Replaced(pattern, "STEP", Message('0', step)), "NAME", name);
        path = Write(Message(folder, "/", stem, ".bov"),
          BovFile(Write(Message(step, name), Floats({ 1.0 * step })), { 1, 1, 1 },
            Message("VARIABLE: ", name, "\nTIME: ", Rounded(step / 300.0, digits += 2))));
      }
    }
    Reader reader = ReaderOf({ path }, { { "WholeRun", "1" } });
    ASSERT_EQ(reader.StepCount(), 3U) << pattern;
    Request request;
    request.step = 1;
    reader.Choose({ "T1", "T2", "rho", "p" }, request);
    const DataSet data = reader.Read(request, Work).blocks.at(0);
    for (const char* name : { "T1", "T2", "rho", "p" })
    {
      EXPECT_THAT(ValuesOf(data.points.arrays, name), ElementsAre(200)) << pattern;
    }
  }
}

TEST_F(MergingFiles, UnnumberedMapsOfOneGridAreTheArraysOfOneStep)
{
  const auto map = [&](const std::string& name, double value, const std::string& origin = "0 0 0") {
    return Write(name, DxGrid({ 2, 1, 1 }, origin) + DxArray(3, { value, 0 }) + DxField());
  };
  const Strings maps{ map("gist-Esw-dens.dx", 1), map("gist-gO.dx", 2) };
  for (const Strings& opened : { maps, { Path("") } })
  {
    Reader reader(FormatNamed("OpenDX"), opened, Options(FormatNamed("OpenDX").options));
    EXPECT_EQ(reader.StepCount(), 1U);
    const DataSet data = DataOf(reader);
    EXPECT_THAT(NamesOf(data.points.arrays), ElementsAre("gist-Esw-dens", "gist-gO"));
    EXPECT_THAT(ValuesOf(data.points.arrays, "gist-gO"), ElementsAre(2, 0));
  }
  EXPECT_EQ(ReaderOf({ map("f1.dx", 1), map("f2.dx", 2) }).StepCount(), 2U);
  EXPECT_EQ(ReaderOf({ map("wild/f.dx", 1), map("mutant/f.dx", 2) }).StepCount(), 2U);
  EXPECT_EQ(ReaderOf({ maps[0], map("moved.dx", 2, "5 0 0") }).StepCount(), 2U);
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
