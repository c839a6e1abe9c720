// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Writing/Saving.h"

namespace fieldreaders::test
{
TEST_F(Saving, LabelsHaveNoPunctuationAndTheNameComesBack)
{
  DataSet image = ImageOf({ 2, 1, 1 }, Centering::Point, { 1, 2 });
  image.points.arrays[0].name = "Potential (kT/e)";
  EXPECT_EQ(FirstArray(DataOf(Save("a.ovf", Alone(image)).at(0))).name, "Potential (kT/e)");
  EXPECT_THAT(Contents("a.ovf"), HasSubstr("# valuelabels: {Potential kT e}\n"));
}

TEST_F(Saving, AnUnknownUnitOfLengthIsSavedAsMetersAndComesBack)
{
  for (const auto& [unit, lines] :
    Settings{ { "unspecified", "meshunit: m\n" }, { "nm", "meshunit: nm\n" } })
  {
    const std::string source =
      Write("in.ovf", OvfFile("# meshunit: " + unit + "\n" + OvfGrid({ 1, 1, 1 }), "1 2 3\n"));
    const DataSet read = DataOf(source);
    EXPECT_EQ(DataOf(Save("a.ovf", Alone(read)).at(0)).spacing, read.spacing) << unit;
    EXPECT_THAT(Contents("a.ovf"), HasSubstr(lines));
  }
}

TEST_F(Saving, TheHeaderOfABinaryMapIsAscii)
{
  DataSet image = ImageOf({ 2, 1, 1 }, Centering::Point, { 1, 2 });
  image.points.arrays[0].name = "1/\xC3\x85";
  Save("a.dxbin", Alone(image));
  EXPECT_THAT(Contents("a.dxbin"), HasSubstr("# Name: 1/__\n"));
}

TEST_F(Saving, AStateThatWasReadAsFloatsStaysSoUnlessThatLosesIt)
{
  for (const auto& [value, encoding] : std::map<double, std::string>{
         { 0.1, "Binary 4" }, { 1e-44, "Binary 8" }, { 1e44, "Binary 8" } })
  {
    DataSet image = ImageOf({ 1, 1, 1 }, Centering::Cell, { value, 0, 0 });
    image.fieldData.push_back(Work.NewTexts(fieldnames::FileEncoding, { "Binary 4" }));
    Save("a.ovf", Alone(image));
    EXPECT_THAT(Contents("a.ovf"), HasSubstr("Begin: Data " + encoding));
  }
}
}
