// SPDX-License-Identifier: BSD-3-Clause
#include "Core/Text/Strings.h"
#include "Engine/Display/Charts.h"
#include "Engine/Display/ColorMaps.h"
#include "Engine/Display/Layers.h"
#include "Engine/Display/Picture.h"
#include "Engine/Display/Profile.h"
#include "Engine/Display/RunCurve.h"
#include "Support/EngineTest.h"

namespace fieldreaders::test
{
class FirstPictures : public EngineTest
{
public:
  static Picture PictureOf(const DataSet& data, const Picture& question = Picture::object(),
    const std::string& source = "Reader")
  {
    std::vector<Operand> inputs(1);
    inputs[0].data = data;
    return Picture::parse(
      Analyze("FirstPicture", inputs, { { "Source", source }, { "Question", question.dump() } })
        .caption);
  }

  static Numbers RangeIn(const Picture& picture) { return picture.at("colors").at("range"); }

  static Numbers PaletteIn(const Picture& picture)
  {
    return picture.at("colors").at("palette").at("RGBPoints");
  }

  static std::string StyleIn(const Picture& picture)
  {
    return picture.at("representation").at("Representation");
  }

  static DataSet Cube(const Numbers& values)
  {
    return ImageOf({ 10, 10, 10 }, Centering::Point, values);
  }

  /// Three layers of 12 x 12 cells, of which the middle one is zero.
  static DataSet Stack()
  {
    Numbers values = Counting(432, 1);
    std::fill_n(values.begin() + 144, 144, 0);
    return ImageOf({ 12, 12, 3 }, Centering::Cell, values);
  }
};

TEST_F(FirstPictures, AFewOutliersDoNotTakeTheColorsUnlessTheyAreWholeNumbers)
{
  Numbers values = Counting(1000);
  EXPECT_EQ(StyleIn(PictureOf(Cube(values))), "Slice");
  EXPECT_THAT(RangeIn(PictureOf(Cube(values))), ElementsAre(0, 999));
  values.back() = 2e5;
  EXPECT_THAT(RangeIn(PictureOf(Cube(values))), ElementsAre(0, 2e5));
  values.back() += 0.5;
  EXPECT_THAT(RangeIn(PictureOf(Cube(values))), ElementsAre(10, 989));
}

TEST_F(FirstPictures, SignedValuesAreWhiteAtZeroAndANegativeChargeIsRed)
{
  DataSet cube = Cube(Counting(1000, -300));
  const Numbers colors = PaletteIn(PictureOf(cube));
  ASSERT_EQ(colors.size(), 20U);
  EXPECT_EQ(colors[0], -699);
  EXPECT_GT(colors[3], colors[1]) << "blue";
  EXPECT_EQ(Numbers(colors.begin() + 8, colors.begin() + 12), (Numbers{ 0, 1, 1, 1 }));
  cube.points.arrays[0].name = "Charge density";
  EXPECT_EQ(PaletteIn(PictureOf(cube)), (Numbers{ -699, 1, 0, 0, 0, 1, 1, 1, 699, 0, 0, 1 }));
}

TEST_F(FirstPictures, TheLargestDoublesGetColorsThatAreNumbers)
{
  for (const double least : { -1e307, -1.7e308 })
  {
    Numbers values(1000, 1e308);
    std::fill_n(values.begin(), 500, least);
    const Picture picture = PictureOf(Cube(values));
    EXPECT_THAT(picture["colors"].dump(), testing::Not(HasSubstr("null")));
    const Numbers range = RangeIn(picture);
    EXPECT_TRUE(std::isfinite(range[1] - range[0]));
    EXPECT_GT(range[1], 5e307);
  }
}

TEST_F(FirstPictures, APotentialHasTheUsualRangeAndItsUnitInTheLegend)
{
  DataSet cube = Cube(Counting(1000, -300));
  cube.points.arrays[0].unit = "kT/e";
  const Picture picture = PictureOf(cube);
  EXPECT_EQ(PaletteIn(picture), (Numbers{ -1, 1, 0, 0, 0, 1, 1, 1, 1, 0, 0, 1 }));
  EXPECT_EQ(picture["colors"]["opacity"].get<Numbers>(),
    (Numbers{ -1, 1, 0.5, 0, 0, 0, 0.5, 0, 1, 1, 0.5, 0 }));
  EXPECT_EQ(picture["legend"], "f (kT/e)");
}

TEST_F(FirstPictures, ZeroIsClearForADensityButNotForAnEnergyLevel)
{
  Numbers values(1000);
  std::fill_n(values.begin(), 100, 1.5);
  DataSet cube = Cube(values);
  EXPECT_EQ(PictureOf(cube)["colors"]["opacity"][1], 0);
  cube.points.arrays[0].name = "Gamma[eV]";
  EXPECT_GT(PictureOf(cube)["colors"]["opacity"][1], 0.05);
}

TEST_F(FirstPictures, ColorsWidenToCoverEarlierStepsAndKeepZeroWhite)
{
  const DataSet cube = Cube(Counting(1000));
  EXPECT_THAT(RangeIn(PictureOf(cube, { { "covered", { 5, 2000 } } })), ElementsAre(0, 2000));
  const Picture onceSigned = PictureOf(cube, { { "covered", { -3, 3 } } });
  EXPECT_THAT(RangeIn(onceSigned), ElementsAre(-999, 999));
  EXPECT_EQ(PaletteIn(onceSigned).at(8), 0);
}

TEST_F(FirstPictures, APhaseGetsACyclicMapAndOneComponent)
{
  DataSet cube = Cube(Counting(1000));
  cube.points.arrays.push_back(Job().NewNumbers("Phase", Numbers(3000, 20), 3));
  cube.points.arrays.back().unit = "degrees";
  const Picture picture = PictureOf(cube, { { "chosenArray", "Phase" } });
  const Numbers colors = PaletteIn(picture);
  EXPECT_THAT(RangeIn(picture), ElementsAre(-180, 180));
  EXPECT_TRUE(std::equal(colors.begin() + 1, colors.begin() + 4, colors.end() - 3));
  EXPECT_EQ(picture.value("component", -1), 0);
}

TEST_F(FirstPictures, TheRoundingOfUnitVectorsIsNotSpreadOverTheColors)
{
  DataSet cube = Cube(Counting(1000));
  Numbers vectors(3000);
  for (std::size_t i = 0; i < 1000; ++i)
  {
    vectors[3 * i] = 1 - 1e-9 * static_cast<double>(i);
  }
  cube.points.arrays.push_back(Job().NewNumbers("m", vectors, 3));
  EXPECT_THAT(RangeIn(PictureOf(cube, { { "chosenArray", "m" } })), ElementsAre(0, 1));
}

TEST_F(FirstPictures, AnArrayThatTheDataLacksIsNotReplacedByAnother)
{
  const Picture picture = PictureOf(Cube(Counting(1000)), { { "chosenArray", "Demag" } });
  EXPECT_TRUE(picture.value("isMissing", false));
  EXPECT_FALSE(picture.contains("array"));
  EXPECT_EQ(StyleIn(picture), "Surface") << "a slice would draw the active scalars";
}

TEST_F(FirstPictures, AStackOpensOnALayerThatHoldsSomething)
{
  DataSet stack = Stack();
  EXPECT_EQ(PictureOf(stack)["representation"]["Slice"], 2);
  EXPECT_EQ(PictureOf(stack, { { "layer", 0 } })["representation"]["Slice"], 0);
  stack.Flags(Centering::Cell, Job())[431] = flags::HiddenCell;
  EXPECT_EQ(StyleIn(PictureOf(stack)), "Surface") << "a slice would draw the hidden cell";
}

TEST_F(FirstPictures, LargeFilmsAndStacksAreTextures)
{
  EXPECT_TRUE(NeedsTexture({ 256, 256, 1 }, Centering::Cell));
  EXPECT_TRUE(NeedsTexture({ 5, 256, 256 }, Centering::Cell));
  EXPECT_TRUE(NeedsTexture({ 36, 36, 3 }, Centering::Point));
  EXPECT_FALSE(NeedsTexture({ 128, 128, 5 }, Centering::Cell));
  EXPECT_FALSE(NeedsTexture({ 256, 256, 100 }, Centering::Cell));
}

TEST_F(FirstPictures, AHysteresisLoopIsDrawnThroughItsConvergedRows)
{
  const Job job;
  DataSet table;
  table.kind = MeshKind::Table;
  table.points.arrays = { job.NewNumbers("Oxs_UZeeman::Bx", { 10, 10, 20, 20, 20 }),
    job.NewNumbers("Oxs_MinDriver::Stage", { 0, 0, 1, 1, 1 }),
    job.NewNumbers("Oxs_MinDriver::mx", { 1, 2, 3, 4, 5 }) };
  table.points.arrays[0].unit = "mT";
  AddConvergedColumns(table, job);
  const DataArray& converged = table.points.arrays.back();
  EXPECT_EQ(Numbers(converged.Values<double>(), converged.Values<double>() + 5),
    (Numbers{ 2, 2, 5, 5, 5 }));
  const std::string ticks =
    PictureOf(table, { { "series", Picture::array() } })["representation"]["SeriesVisibility"]
      .dump();
  EXPECT_THAT(ticks, AllOf(HasSubstr("mx (converged)\",\"1\""), HasSubstr("mx\",\"0\"")));
}

TEST_F(FirstPictures, ValuesAlongOneAxisAreAChartOverTheirPositions)
{
  const std::string grid = Replaced(DxGrid({ 3, 1, 1 }), "delta 1 0 0", "delta 2.5 0 0");
  DataSet line = DataOf(Write("a.dx", grid + DxArray(3, Counting(3)) + DxField()));
  AddPositionColumn(line, Job());
  EXPECT_EQ(line.points.arrays.back().At(2) - line.points.arrays.back().At(0), 5);
  EXPECT_EQ(PictureOf(line, { { "asksForView", true } })["isProfile"], true);
  const std::string own = line.points.arrays.front().name;
  const Picture chart =
    PictureOf(line, { { "series", Picture::array({ own, PositionColumn }) } })["representation"];
  EXPECT_EQ(chart["XArrayName"], PositionColumn);
  EXPECT_EQ(chart["SeriesVisibility"], Picture::array({ own, "1", PositionColumn, "0" }));
  EXPECT_EQ(PictureOf(Stack(), { { "asksForView", true } })["isProfile"], false);
}

TEST_F(FirstPictures, ATableIsDrawnOverItsTimeUnderAnyOfItsNames)
{
  for (const char* time : { "t", "time", "{Sim Time}" })
  {
    const DataSet table = DataOf(Write("a.odt",
      Message("# ODT 1.0\n# Table Start\n# Columns: Bx ", time,
        " mx\n# Units: mT s {}\n5 0 1\n9 1 0\n# Table End\n")));
    EXPECT_EQ(ChartOfRun(table)["representation"]["XArrayName"], table.points.arrays[1].name);
  }
}

TEST_F(FirstPictures, ASpectrumsAxisSpansBothCurves)
{
  DataSet table;
  table.kind = MeshKind::Table;
  table.points.arrays = { Job().NewNumbers("Frequency", { 0, 1, 2 }),
    Job().NewNumbers("Power", { 0, 100, 50 }), Job().NewNumbers("Power of mean", { 0, 20, 5 }) };
  const Picture axis =
    PictureOf(table, { { "series", Picture::array({ "Power" }) } }, "Spectrum")["powerAxis"];
  EXPECT_EQ(axis["LeftAxisRangeMinimum"], 0.5);
  EXPECT_EQ(axis["LeftAxisRangeMaximum"], 300);
}

TEST_F(FirstPictures, AColorLiesBetweenThoseOfItsPalette)
{
  const ColorScale colors{ Palette::RedToBlue, { -2, 2 } };
  EXPECT_EQ(colors.ColorOf(-9), (Vector3{ 1, 0, 0 }));
  EXPECT_EQ(colors.ColorOf(1), (Vector3{ 0.5, 0.5, 1 }));
  EXPECT_EQ(colors.ColorOf(2), (Vector3{ 0, 0, 1 }));
}

TEST_F(FirstPictures, EachKindOfDataGetsItsOwn)
{
  const std::string skewed = Replaced(DxGrid({ 3, 3, 3 }), "delta 0 1 0", "delta 1 1 0");
  const std::string sliver = Replaced(DxGrid({ 3, 3, 1 }), "delta 1 0 0", "delta 900 0 0");
  for (const auto& [name, file, part] : std::vector<std::array<std::string, 3>>{
         { "a.dx", skewed + DxArray(3, Counting(27)) + DxField(), R"("Representation":"Volume")" },
         { "a.dx", sliver + DxArray(3, Counting(9)) + DxField(), R"("Scale":[1.0,675.0,1.0])" },
         { "a.dx", DxGrid({ 9, 1, 1 }) + DxArray(3, Counting(9)) + DxField(), R"("LineWidth":40)" },
         { "a.omf", OvfFile(OvfGrid({ 2, 2, 1 }), Repeated("1 0 0\n", 4)),
           R"("Ambient":1,"Diffuse":0)" },
         { "a.pqr", "ATOM 1 N ALA 1 0 0 0 0 1\n", R"("ShaderPreset":"Sphere")" } })
  {
    EXPECT_THAT(PictureOf(DataOf(Write(name, file))).dump(), HasSubstr(part));
  }
  const DataSet table = DataOf(Write("table.txt", "# t (s)\tmx ()\n0\t1\n1\t0\n"));
  EXPECT_EQ(PictureOf(table, { { "series", { "t", "mx" } } })["representation"]["XArrayName"], "t");
}
}
