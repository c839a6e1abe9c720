// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/OpenDXTest.h"

namespace fieldreaders::test
{
TEST_F(OpenDX, DataIsNamedByMemberAttributeOrId)
{
  EXPECT_THAT(Read(Plain).Names(), ElementsAre("f"));
  const std::string named = Plain + "attribute \"name\" string \"rho\"\n";
  EXPECT_THAT(Read(named).Names(), ElementsAre("rho"));
  EXPECT_THAT(Read(named + "object 9 group member \"mass\" \"f\"\n").Names(), ElementsAre("mass"));
  for (const char* id : { "4", "\"default\"", "\"regular positions regular connections\"" })
  {
    EXPECT_THAT(Read(Replaced(Plain, "\"f\"", id)).Names(), ElementsAre("data")) << id;
  }
}

TEST_F(OpenDX, ApbsCommentNamesTheQuantity)
{
  EXPECT_THAT(Read("# Data from APBS 3.4\n#\n# CHARGE DISTRIBUTION (e)\n#\n" + Plain).Names(),
    ElementsAre("Charge distribution (e)"));
  EXPECT_THAT(Read("# POTENTIAL (kT/e)\n" + Plain).Names(), ElementsAre("Potential (kT/e)"));
  EXPECT_THAT(Read("# SOME REMARK (old)\n" + Plain).Names(), ElementsAre("f"));
}

TEST_F(OpenDX, DataComesFirstAndColorsLast)
{
  const Step step = Read(Grid + DxArray(3, Stored) + DxArray(4, { 1, 2, 3, 4, 5 }) +
    "object 5 array type string shape 3 items 2 data follows \"a b\" \"c\"\n" +
    "object \"f\" field component \"opacities\" 3 component \"age\" 3 component \"box\" 3 "
    "component \"misfit\" 4 component \"words\" 5 component \"data\" 3 component \"positions\" 1 "
    "component \"connections\" 2\n");
  EXPECT_THAT(step.Names(), ElementsAre("f", "age", "opacities"));
}

TEST_F(OpenDX, FieldsOnEqualMeshesShareABlock)
{
  const std::string other =
    "object 4 gridpositions 2 1 3 origin 0 0 0 object 5 gridconnections 2 1 3\nobject \"g\" field "
    "component \"positions\" 4 component \"connections\" 5 component \"data\" 3\n";
  EXPECT_THAT(Read(Plain + other).Names(), ElementsAre("f", "g"));
  const Step apart = Read(Plain + Replaced(other, "origin 0", "origin 5") +
    "object 6 multigrid member 0 \"f\" object 7 group member 0 6 member 1 \"g\"\n");
  ASSERT_EQ(apart.blocks.size(), 2U);
  EXPECT_EQ(apart.blocks[1].Grid().origin[0], 5);
}

TEST_F(OpenDX, ListedMeshesAreComparedByValue)
{
  const auto twoFields = [&](double last)
  {
    return Read(DxArray(1, { 1, 2 }) + DxArray(2, { 1, last }) + DxArray(3, { 7, 8 }) +
      "object 4 field component \"positions\" 1 component \"data\" 3\nobject 5 field component "
      "\"positions\" 2 component \"data\" 3\n");
  };
  EXPECT_THAT(twoFields(2).Names(), ElementsAre("data", "data_2"));
  EXPECT_EQ(twoFields(3).blocks.size(), 2U);
}

TEST_F(OpenDX, SeriesMembersAreSteps)
{
  const std::string fields = Plain + DxArray(4, Numbers(6, 9)) + DxField("\"g\"", 4);
  const Step second = Read(
    fields + "object 9 series member 0 position 0.5 value \"f\" member 1 \"g\" position 2\n", 1);
  EXPECT_THAT(second.times, ElementsAre(0.5, 2));
  EXPECT_THAT(second.Names(), ElementsAre("data"));
  EXPECT_EQ(second.values[0], Numbers(6, 9));
  const Step groups = Read(fields +
    "object 8 group member \"a\" \"f\" member \"b\" \"g\" object 9 series member 3 8 member 4 8\n");
  EXPECT_THAT(groups.times, ElementsAre(3, 4));
  EXPECT_THAT(groups.Names(), ElementsAre("a", "b"));
}

TEST_F(OpenDX, NumberedFilesAreSteps)
{
  EXPECT_THAT(ReadFiles({ Write("a1.dx", Plain), Write("a2.dx", Plain) }).times, ElementsAre(0, 1));
}

TEST_F(OpenDX, PiecesJoinAndAreNeverSteps)
{
  const auto piece = [&](int number, const std::string& origin, const Numbers& values)
  {
    return Write(
      Message("p-PE", number, ".dx"), DxGrid({ 2, 1, 1 }, origin) + DxArray(3, values) + DxField());
  };
  const Strings both{ piece(0, "5 0 0", { 0, 1 }), piece(1, "7.0000001 0 0", { 2, 3 }) };
  const Step joined = ReadFiles(both);
  EXPECT_THAT(joined.times, IsEmpty());
  EXPECT_EQ(joined.Grid().origin[0], 5);
  EXPECT_EQ(joined.values[0], Counting(4));
  EXPECT_THAT(ReadFiles({ both[1] }).values[0], ElementsAre(2, 3));

  Choose({ { "JoinPieces", "1" } });
  EXPECT_EQ(ReadFiles({ both[1] }).values[0], Counting(4));
  EXPECT_THAT(ReadFiles({ piece(1, "6 0 0", { 9, 2 }) }).values[0], ElementsAre(0, 1, 2));
  EXPECT_THAT(ErrorOf(
                [&] {
                  ReadFiles({ piece(1, "9 0 0", { 2, 3 }) });
                }),
    HasSubstr("a piece is missing"));
  EXPECT_THAT(ErrorOf(
                [&] {
                  ReadFiles({ piece(1, "7.5 0 0", { 2, 3 }) });
                }),
    HasSubstr("cannot be joined"));
}

TEST_F(OpenDX, JoiningMissesAPieceThatLeavesNoGap)
{
  Write("p-PE2.dx", DxGrid({ 2, 1, 1 }, "4 0 0") + DxArray(3, { 4, 5 }) + DxField());
  Name = "p-PE1.dx";
  Choose({ { "JoinPieces", "1" } });
  EXPECT_THAT(Refusal(DxGrid({ 2, 1, 1 }, "2 0 0") + DxArray(3, { 2, 3 }) + DxField()),
    HasSubstr("a piece is missing: expected -PE0"));
}

TEST_F(OpenDX, SeriesSideBySideShareOneTimeline)
{
  const std::string file = Plain + DxArray(4, Numbers(6, 9)) + DxField("\"g\"", 4) +
    R"(object 7 series member 0 "f" member 2 "g" object 8 series member 1 "g" member 2 "f")";
  const Step middle = Read(file, 1);
  EXPECT_THAT(middle.times, ElementsAre(0, 1, 2));
  EXPECT_THAT(middle.values, ElementsAre(Transposed, Numbers(6, 9)));
}

TEST_F(OpenDX, RefusesObjectsThatDoNotFitTogether)
{
  const std::string field = "object 9 field component \"positions\" 8";
  for (const auto& [objects, cause] : std::map<std::string, std::string>{
         { "object 8 product", "a term" }, { "object 8 product term 2", "arrays of numbers" },
         { "object 8 mesh term 1", "paths" }, { "object 8 mesh term 2 term 2", "three dimensions" },
         { "object 8 array items 2", "the data of the array" },
         { "object 8 array items 1 data 0", "\"end\"" },
         { "object 8 array items 0 " + field, "at least 1 position" },
         { "object 8 array shape 4 items 1 data follows 1 2 3 4 " + field, "three dimensions" },
         { "object 8 product term 1 term 1 " + field, "three dimensions" },
         { "object 8 regulararray count 2 origin 0 0 delta 1 " + field, "each delta" },
         { "object 8 gridpositions 3000000000 " + field, "the limit" },
         { "object 9 field component \"positions\" 1 component \"invalid positions\" 3 stray",
           "\"stray\"" } })
  {
    EXPECT_THAT(Refusal(Plain + objects), HasSubstr(cause)) << objects;
  }
}
}
