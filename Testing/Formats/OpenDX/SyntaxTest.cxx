// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/OpenDXTest.h"

namespace fieldreaders::test
{
TEST_F(OpenDX, IsRecognizedByContent)
{
  EXPECT_TRUE(Recognizes("# a comment\n" + Plain));
  EXPECT_TRUE(Recognizes(Gzipped(Plain)));
  EXPECT_FALSE(Recognizes("<html></html>\n"));
  EXPECT_THAT(Refusal("##TITLE= ethanol\n##JCAMP-DX=4.24\n1 2 3\n"), HasSubstr("JCAMP"));
}

TEST_F(OpenDX, LastIndexIsFastest)
{
  EXPECT_EQ(Read(Plain).values[0], Transposed);
  EXPECT_EQ(Read(Gzipped(Plain)).values[0], Transposed);
}

TEST_F(OpenDX, ReadsEveryWayToWriteTokens)
{
  for (const auto& [from, to] : std::vector<std::pair<std::string, std::string>>{ { "\n", " " },
         { "\n", " # \xFF 9\n" }, { "2 1 3", "2, 1,3" }, { "object", "OBJECT" }, { " class", "" },
         { " counts", "" }, { " value", "" },
         { "type double items 6",
           "items 6 rank 0 attribute \"dep\" string \"positions\" type \"double\"" },
         { "items 6 data follows", "times 6" }, { "items", "item" }, { "object 2", "object 1" },
         { "type double", "double" }, { "value 3\n", "value 3\n%\n" },
         { "value 3\n", "value 3\ndone\nend\n" },
         { "value 3\n", "value 3\ndefault \"f\"\nend\nanything" },
         { "gridconnections counts 2 1 3", "gridconnections counts 2 1 3 meshoffsets 0 0 0" },
         { "object 2", "attribute \"n\" number 4 attribute \"s\" value string \"x\" object 2" },
         { "object 2", "object 9 camera width 4 object 2" } })
  {
    EXPECT_EQ(Read(Replaced(Plain, from, to)).values[0], Transposed) << to;
  }
}

TEST_F(OpenDX, AStrayWordMustBeTheLastAndFollowAWholeField)
{
  ExpectRefusals(Plain,
    { { "value 3\n", "value 3\nobjekt 5 class field\n", "objekt" },
      { "value 3\n", "value 3\nobj", "obj" }, { "component \"data\" value 3\n", "%", "%" } });
}

TEST_F(OpenDX, SignsSeparateNumbersExceptInFortranExponents)
{
  EXPECT_THAT(
    Read(WithData("array type double items 6 data follows -132.875-133.750 1.25-119+2 1-100"))
      .values[0],
    ElementsAre(-132.875, 2, -133.75, 1, 1.25e-119, -100));
}

TEST_F(OpenDX, KeepsTheFilesType)
{
  using T = ScalarType;
  for (const auto& [clause, type] :
    std::map<std::string, T>{ { "", T::Float32 }, { "type double", T::Float64 },
      { "type integer", T::Int32 }, { "type unsigned int", T::UInt32 }, { "type short", T::Int16 },
      { "type \"unsigned short\"", T::UInt16 }, { "type hyper", T::Int64 },
      { "type byte", T::UInt8 }, { "type signed char", T::Int8 } })
  {
    for (const std::string& data :
      { " data follows\n" + Written(Stored), " binary data follows\n" + Packed(Stored, type),
        " lsb binary data follows\n" + Packed(Stored, type, ByteOrder::Little),
        " msb ieee data follows\r\n" + Packed(Stored, type, ByteOrder::Big) })
    {
      const Step step = Read(WithData(Message("array items 6 ", clause, data)));
      EXPECT_EQ(step.arrays[0].type, type) << clause;
      EXPECT_EQ(step.values[0], Transposed) << clause;
    }
  }
}

TEST_F(OpenDX, ShapeAndCategoryGiveTheComponents)
{
  for (const auto& [clauses, width] :
    std::map<std::string, int>{ { "rank 1 shape 3", 3 }, { "rank 2 shape 2 3", 6 },
      { "category complex", 2 }, { "category quaternion shape 2", 8 } })
  {
    EXPECT_EQ(
      Read(Grid + DxArray(3, Counting(6 * static_cast<std::size_t>(width)), clauses, width) +
        DxField())
        .arrays[0]
        .width,
      width)
      << clauses;
  }
}

TEST_F(OpenDX, FindsDataAfterTheHeaderOrInAnotherFile)
{
  EXPECT_EQ(Read(WithData("array items 6 binary data 2") + "end\nxx" + Floats(Stored)).values[0],
    Transposed);
  EXPECT_EQ(Read(WithData("array items 6 text data 2") + "end\n9 " + Written(Stored)).values[0],
    Transposed);
  Write("sub/v.bin", "skip" + Floats(Stored, ByteOrder::Big));
  EXPECT_EQ(
    Read("data mode msb binary\n" + WithData("array items 6 data file sub/v.bin, 4")).values[0],
    Transposed);
  Write("two words.txt", Written(Stored));
  EXPECT_EQ(Read(WithData("array items 6 data file \"two words.txt\"")).values[0], Transposed);
}

TEST_F(OpenDX, RefersToObjectsOfOtherFiles)
{
  Write("parts.dx", DxArray(7, Stored) + DxArray(8, Numbers(6, 1)));
  EXPECT_EQ(Read(Grid + Replaced(DxField(), "value 3", "file parts.dx,7")).values[0], Transposed);
  EXPECT_EQ(Read(Grid + Replaced(DxField(), "value 3", "value file \"parts.dx\"")).values[0],
    Numbers(6, 1));
  EXPECT_THAT(Refusal(Grid + Replaced(DxField(), "value 3", "file map.dx")), HasSubstr("cycle"));
}

TEST_F(OpenDX, ComputesConstantAndRegularArrays)
{
  EXPECT_EQ(Read(WithData("constantarray items 6 data follows 7")).values[0], Numbers(6, 7));
  EXPECT_EQ(Read(WithData("regulararray count 6 origin 0 delta 1")).values[0], Transposed);
}

TEST_F(OpenDX, VmdWritesFloatsAndCallsThemDoubles)
{
  const Step step =
    Read(Grid + "object 3 class array type double rank 0 items 6 binary data follows\n" +
      Floats(Stored) + "object \"density\" class field\n");
  EXPECT_EQ(step.values[0], Transposed);
  EXPECT_EQ(step.arrays[0].type, ScalarType::Float32);
}

TEST_F(OpenDX, CompletesMissingTrailers)
{
  EXPECT_THAT(
    Read(Grid + DxArray(3, Stored) + "object \"rho\" class field\n").Names(), ElementsAre("rho"));
  EXPECT_THAT(
    Read(Grid + DxArray(3, Stored) + DxArray(4, Stored)).Names(), ElementsAre("data", "data_2"));
  EXPECT_EQ(Read(Grid + Written(Stored) + DxField()).values[0], Transposed);
  EXPECT_THAT(Read(Grid + "object 3 array items 6 data follows 0 1 2 3 4 5").warnings,
    ElementsAre(HasSubstr("cut short")));
  EXPECT_THAT(Refusal(Grid), HasSubstr("cut short"));
}

TEST_F(OpenDX, RefusesBadFiles)
{
  ExpectRefusals(Plain,
    { { "4\n5\n", "4\n", "too few values: expected 6, found 5" },
      { "4\n5\n", "4,5\n5\n", "too many values" }, { "4\n5\n", "****\n5\n", "line 12" },
      { "counts 2 1 3", "counts 2 0 3", "at least 1" },
      { "counts 2 1 3", "counts 2 1 3 1", "three dimensions" },
      { "connections counts 2 1 3", "connections counts 2 1 4", "match" },
      { "counts 2 1 3", "counts 2 2 3", "items" }, { "delta 0 0 1\n", "", "3 delta vectors" },
      { "delta 1 0 0", "delta 0 0 0", "other than zero" },
      { "type double", "type half", "\"half\"" }, { "type double", "category odd", "\"odd\"" },
      { "type double", "shape 200 200", "the limit" },
      { "class array", "class volume", "\"volume\"" }, { "value 3", "value 4", "not found" },
      { "value 3", "file gone.dx", "gone.dx" }, { "\"data\"", "\"faces\"", "not supported" },
      { "\"data\" value 3", "\"data", "closing quote" } });
  EXPECT_THAT(Refusal(WithData("array type string shape 2 items 1 data follows \"a\"")),
    HasSubstr("strings"));
  EXPECT_THAT(Refusal(Grid + "object 3 array items 6 binary data follows\n" + Floats({ 1, 2 })),
    HasSubstr("short"));
  EXPECT_THAT(Refusal("object 1 string \"only text\"\n"), HasSubstr("no field"));
}

TEST_F(OpenDX, ReadsTheSlipsOfKnownWriters)
{
  for (const auto& [from, to] : std::map<std::string, std::string>{ { "items 6", "items [ 6]" },
         { "6 data follows", "6 follows" }, { "class field", "call field" },
         { "object 2", "object 8 class string \"a\" \"b\"\nobject 2" },
         { "value 3\n", "value 3\nobject 8 field\nobject 9 group member 0 8 member 1 \"f\"\n" } })
  {
    EXPECT_EQ(Read(Replaced(Plain, from, to)).values[0], Transposed) << to;
  }
  EXPECT_EQ(Read(Replaced(Plain, "origin 0", "origin-104.25")).Grid().origin[0], -104.25);
  EXPECT_THAT(Read(Plain + "object 9 series member 0 0.5 \"f\" member 1 2.5 value \"f\"\n").times,
    ElementsAre(0.5, 2.5));
}

TEST_F(OpenDX, ATransformMovesItsField)
{
  const Step step =
    Read(Plain + "object 9 class transform of \"f\" times 2 0 0 0 1 0 0 0 3 plus 5 6 7\n");
  EXPECT_THAT(step.Grid().origin, ElementsAre(5, 6, 7));
  EXPECT_THAT(step.Grid().spacing, ElementsAre(2, 1, 3));
  EXPECT_EQ(step.values[0], Transposed);
}
}
