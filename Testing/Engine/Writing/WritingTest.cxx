// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Writing/Saving.h"

#include <cmath>
#include <filesystem>

namespace fieldreaders::test
{
namespace
{
/// Any value that the type can hold, the odd ones too.
Numbers AnyValues(std::size_t count, bool fitFloats, Dice& dice)
{
  Numbers values(count);
  for (double& value : values)
  {
    const int exponent = fitFloats ? dice.Between(-150, 127) : dice.Between(-1075, 1023);
    value = dice.OneOf({ std::ldexp(dice.Real(-1, 1), exponent), dice.Real(-1, 1),
      dice.OneOf<double>({ 0.0, -0.0, 1e22, HUGE_VAL, -HUGE_VAL, std::abs(NAN) }) });
    value = fitFloats ? static_cast<float>(value) : value;
  }
  return values;
}
}

TEST_F(Saving, EveryEncodingReadsBackBitForBitOnThreads)
{
  const SmallThresholds thresholds;
  for (int seed = 0; seed < 70; ++seed)
  {
    SCOPED_TRACE(Message("seed ", seed));
    Dice dice(seed);
    const bool isOvf = seed % 7 < 4;
    const std::string name =
      isOvf ? "a.ovf" : std::array{ "a.dx", "a.dx.gz", "a.dxbin" }[seed % 7 - 4];
    const std::string encoding =
      std::array{ "Automatic", "Binary 4", "Binary 8", "Text" }[seed % 7 % 4];
    const Index3 counts{ dice.Between(2, 9), dice.Between(2, 9), dice.Between(2, 9) };
    const Centering centering = dice.OneOf({ Centering::Cell, Centering::Point });
    const Numbers values =
      AnyValues(Product(counts) * (isOvf && dice.Flip() ? 3 : 1), encoding == "Binary 4", dice);
    DataSet image = ImageOf(counts, centering, values);
    image.origin = { dice.Real(-9, 9), dice.Real(-9, 9), dice.Real(-9, 9) };
    image.spacing = { dice.Real(0.1, 2), dice.Real(0.1, 2), dice.Real(0.1, 2) };
    Save(name, Alone(image), isOvf ? Settings{ { "Encoding", encoding } } : Settings());

    const DataSet back =
      DataOf(Path(name), isOvf ? Settings{ { "ValuesAt", "Points" } } : Settings());
    EXPECT_TRUE(Doubles(ValuesOf(back.points.arrays, "f")) == Doubles(values));
    EXPECT_EQ(back.extent.Lengths(), counts);
    EXPECT_EQ(back.spacing, image.spacing);
    for (int axis = 0; axis < 3; ++axis)
    {
      EXPECT_NEAR(back.origin[axis],
        image.origin[axis] + (centering == Centering::Cell ? image.spacing[axis] / 2 : 0), 1e-13);
    }
  }
}

TEST_F(Saving, TextFromAFileStaysText)
{
  for (const std::string text : { "two words", "a}b{", "{a", "\"a\\", "#1", "a ## b",
         "a\n# Begin: Data Text\n9", "a\r\nobject 1 class gridpositions counts 9" })
  {
    DataSet image = ImageOf({ 2, 1, 1 }, Centering::Point, { 1, 2 });
    image.points.arrays[0].name = image.points.arrays[0].unit = text;
    for (const char* entry :
      { fieldnames::FileArray, fieldnames::Title, fieldnames::Description, fieldnames::LengthUnit })
    {
      image.fieldData.push_back(Work.NewTexts(entry, { text }));
    }
    for (const char* name : { "a.ovf", "a.dx" })
    {
      const DataArray back = FirstArray(DataOf(Save(name, Alone(image)).at(0)));
      EXPECT_THAT(ValuesOf(back), ElementsAre(1, 2)) << text;
      EXPECT_EQ(back.unit, back.name);
      EXPECT_EQ(back.name.back(), text.back()) << back.name;
      EXPECT_TRUE(back.name == text || text.find("##") != std::string::npos ||
        text.find('\n') != std::string::npos)
        << back.name;
    }
  }
}

TEST_F(Saving, AMagnetKeepsItsUnitsTitleAndTimesAndIsARunAgain)
{
  const auto frame = [](const std::string& time, const std::string& values)
  {
    return OvfFile("# Title: m_full\n# meshunit: m\n# valueunits: A/m\n# Desc: Time (s): " + time +
        "\n" + Replaced(Replaced(OvfGrid({ 2, 1, 1 }), "size: 1", "size: 5e-9"), "0.5", "2.5e-9"),
      values);
  };
  Reader reader =
    ReaderOf({ Write("in.ovf", frame("1e-9", "8 0 0 0 0 0\n") + frame("3e-9", "0 8 0 0 0 0\n")) });
  ASSERT_THAT(Save("m.ovf", OperandOf(reader), { { "WriteTimeSteps", "1" } }),
    ElementsAre(Path("m_000000.ovf"), Path("m_000001.ovf")));
  Reader run =
    ReaderOf({ Path("m_000000.ovf") }, { { "WholeRun", "1" }, { "LengthUnit", "As in file" } });
  EXPECT_THAT(run.GetMetadata().times, ElementsAre(1e-9, 3e-9));
  const DataSet last = DataOf(run, 1);
  EXPECT_THAT(ValuesOf(last.cells.arrays, "m_full"), ElementsAre(0, 8, 0, 0, 0, 0));
  EXPECT_EQ(FirstArray(last).unit, "A/m");
  EXPECT_EQ(last.FieldText("Title"), "m_full");
  EXPECT_EQ(last.FieldText("meshunit"), "m");
  EXPECT_DOUBLE_EQ(last.spacing[0], 5e-9);
}

TEST_F(Saving, HiddenCellsKeepTheirValuesAndAnyCountOfComponentsFits)
{
  DataSet image = ImageOf({ 2, 1, 1 }, Centering::Cell, { 1, 2, 3, 4 });
  image.Flags(Centering::Cell, Work)[0] = flags::HiddenCell;
  const DataSet back = DataOf(Save("a.ovf", Alone(image)).at(0));
  EXPECT_THAT(ValuesOf(back.cells.arrays, "f_0"), ElementsAre(1, 3));
  EXPECT_THAT(ValuesOf(back.cells.arrays, "f_1"), ElementsAre(2, 4));
}

TEST_F(Saving, AFailureLeavesTheOldFileAndNothingElse)
{
  Write("a.ovf", "old");
  const Operand huge = Alone(ImageOf({ 2, 1, 1 }, Centering::Cell, { 1, 1e300 }));
  EXPECT_THAT(ErrorOf(
                [&] {
                  Save("a.ovf", huge, { { "Encoding", "Binary 4" } });
                }),
    HasSubstr("another Encoding"));
  Work.progress = Progress([](double /*fraction*/) { return false; });
  EXPECT_THROW(Save("a.ovf", huge, {}, Work), Cancelled);

  Operand run = huge;
  run.times = { 5, 6 };
  run.readFrame = [&](std::size_t step) { return step == 0 ? huge.data : DataSet(); };
  EXPECT_THAT(ErrorOf(
                [&] {
                  Save("a.ovf", run, { { "WriteTimeSteps", "1" } });
                }),
    HasSubstr("found no data"));
  run.data.spacing[0] = -1;
  EXPECT_THAT(ErrorOf([&] { Save("a.ovf", run); }), HasSubstr("Resample To Image"));
  EXPECT_THAT(ErrorOf(
                [&] {
                  Save("a.dx", Alone(ImageOf({ 1, 1, 1 }, Centering::Cell, { 1, 2, 3 })));
                }),
    HasSubstr("Calculator"));
  EXPECT_EQ(Contents("a.ovf"), "old");
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(Path("")), {}), 1);
}

TEST_F(Saving, RanksOnThreadsGiveTheOneSerialFile)
{
  const std::string source =
    Write("in.ovf", OvfFile(OvfGrid({ 5, 4, 3 }, 1), Written(Counting(60))));
  for (const auto& [name, place] : Settings{ { "a.ovf", "Cells" }, { "a.dx", "Points" } })
  {
    const Settings settings{ { "ValuesAt", place } };
    const std::string output = name;
    Save("serial-" + output, Alone(DataOf(source, settings)));
    for (const int count : { 2, 5 })
    {
      Write(output, "old");
      OnRanks(count,
        [&](const Job& job)
        {
          Reader reader = ReaderOf({ source }, settings);
          Save(output, OperandOf(reader, { job.ranks.index, count, count / 5 }), {}, job);
        });
      EXPECT_EQ(Contents(output), Contents("serial-" + output));
    }
  }
}
}
