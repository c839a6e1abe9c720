// SPDX-License-Identifier: BSD-3-Clause
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"
#include "Support/EngineTest.h"

namespace fieldreaders::test
{
class FirstPictures : public EngineTest
{
public:
  static std::string JsonFor(const DataSet& data, const std::string& source = "Reader")
  {
    std::vector<Operand> inputs(1);
    inputs[0].data = data;
    return Analyze("FirstPicture", inputs, { { "Source", source }, { "ColoredBy", "f" } }).caption;
  }

  /// Empty if the picture has no such list.
  static Numbers ListIn(const std::string& json, const std::string& key)
  {
    const std::size_t start = std::min(json.find('"' + key + "\":["), json.size());
    Numbers numbers;
    for (const std::string_view word :
      Split(std::string_view(json).substr(start, json.find(']', start) - start), "[,"))
    {
      if (const std::optional<double> number = ParseNumber(word))
      {
        numbers.push_back(*number);
      }
    }
    return numbers;
  }

  static DataSet Cube(const Numbers& values)
  {
    return ImageOf({ 10, 10, 10 }, Centering::Point, values);
  }
};

TEST_F(FirstPictures, AFewOutliersDoNotTakeTheColors)
{
  Numbers values = Counting(1000);
  EXPECT_THAT(JsonFor(Cube(values)),
    AllOf(HasSubstr(R"("Representation":"Slice")"), testing::Not(HasSubstr("colorMap"))));
  values.back() = 2e5;
  EXPECT_THAT(ListIn(JsonFor(Cube(values)), "range"), ElementsAre(10, 989));
}

TEST_F(FirstPictures, SignedValuesAreWhiteAtZeroAndANegativeChargeIsRed)
{
  DataSet cube = Cube(Counting(1000, -300));
  const Numbers colors = ListIn(JsonFor(cube), "RGBPoints");
  ASSERT_EQ(colors.size(), 20U);
  EXPECT_EQ(colors[0], -699);
  EXPECT_GT(colors[3], colors[1]) << "blue";
  EXPECT_EQ(Numbers(colors.begin() + 8, colors.begin() + 12), (Numbers{ 0, 1, 1, 1 }));
  cube.points.arrays[0].name = "Charge density";
  EXPECT_EQ(
    ListIn(JsonFor(cube), "RGBPoints"), (Numbers{ -699, 1, 0, 0, 0, 1, 1, 1, 699, 0, 0, 1 }));
}

TEST_F(FirstPictures, APotentialHasTheUsualRangeAndItsUnitInTheLegend)
{
  DataSet cube = Cube(Counting(1000, -300));
  cube.points.arrays[0].unit = "kT/e";
  const std::string json = JsonFor(cube);
  EXPECT_EQ(ListIn(json, "RGBPoints"), (Numbers{ -1, 1, 0, 0, 0, 1, 1, 1, 1, 0, 0, 1 }));
  EXPECT_EQ(ListIn(json, "Points"), (Numbers{ -1, 1, 0.5, 0, 0, 0, 0.5, 0, 1, 1, 0.5, 0 }));
  EXPECT_THAT(json, HasSubstr("\"legend\":\"f (kT/e)\""));
  EXPECT_EQ(ListIn(JsonFor(cube, "MolecularPotential"), "RGBPoints").at(0), -5);
  EXPECT_THAT(JsonFor(cube, ""), testing::Not(HasSubstr("colorMap"))) << "another's filter";
}

TEST_F(FirstPictures, EachKindOfDataGetsItsOwn)
{
  const std::string skewed = Replaced(DxGrid({ 3, 3, 3 }), "delta 0 1 0", "delta 1 1 0");
  const std::string sliver = Replaced(DxGrid({ 3, 3, 1 }), "delta 1 0 0", "delta 900 0 0");
  for (const auto& [name, file, part] : std::vector<std::array<std::string, 3>>{
         { "a.dx", skewed + DxArray(3, Counting(27)) + DxField(), R"("Representation":"Volume")" },
         { "a.dx", sliver + DxArray(3, Counting(9)) + DxField(), R"("Scale":[1.0,675.0,1.0])" },
         { "a.dx", DxGrid({ 9, 1, 1 }) + DxArray(3, Counting(9)) + DxField(), "LineWidth" },
         { "a.omf", OvfFile(OvfGrid({ 2, 2, 1 }), Repeated("1 0 0\n", 4)),
           R"("Ambient":1,"Diffuse":0)" },
         { "a.pqr", "ATOM 1 N ALA 1 0 0 0 0 1\n", R"("ShaderPreset":"Sphere")" },
         { "table.txt", "# t (s)\tmx ()\n0\t1\n1\t0\n", R"("XArrayName":"t")" } })
  {
    std::vector<Operand> inputs(1);
    inputs[0].data = DataOf(Write(name, file));
    EXPECT_THAT(
      Analyze("FirstPicture", inputs, { { "Source", "Reader" } }).caption, HasSubstr(part));
  }
}
}
