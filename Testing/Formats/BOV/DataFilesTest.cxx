// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/BOV/BOVTest.h"
#include "Values/ValueReader.h"

#include <filesystem>

namespace fieldreaders::test
{
TEST_F(BOV, SkipsTheOffsetAndIgnoresWhatFollows)
{
  EXPECT_THAT(Read(BovFile("v.raw", { 2, 1, 1 }, "BYTE_OFFSET: 8")).values[0], ElementsAre(2, 3));
  EXPECT_THAT(Read(BovFile("v.raw", { 2, 1, 1 }, "BYTE_OFFSET: -8")).values[0], ElementsAre(0, 1));
}

TEST_F(BOV, SeesOneFortranRecord)
{
  Write("v.raw", FortranRecord(Floats(Twelve)));
  EXPECT_EQ(Read(Plain).values[0], Twelve);
  EXPECT_EQ(Read(Plain + "BYTE_OFFSET: 0").values[0], Twelve);
}

namespace
{
/// Twelve floats, counting from 0, in records of equal length.
std::string InEqualRecords(int count, ScalarType marker = ScalarType::Int32)
{
  std::string file;
  for (int first = 0; first < 12; first += 12 / count)
  {
    file += FortranRecord(Floats(Counting(12 / count, first)), ByteOrder::Little, marker);
  }
  return file;
}
}

TEST_F(BOV, StepsOverTheMarkersOfARecordForEachPlaneOrRow)
{
  for (const int records : { 2, 4 })
  {
    Write("v.raw", InEqualRecords(records));
    EXPECT_EQ(Read(Plain).values[0], Twelve);
    EXPECT_EQ(Read(Plain + "BYTE_OFFSET: 4").values[0], Twelve);
    Write("v.raw", FortranRecord("time") + InEqualRecords(records));
    EXPECT_EQ(Read(Plain + "BYTE_OFFSET: 16").values[0], Twelve);
    Write("v.raw", InEqualRecords(records, ScalarType::Int64));
    EXPECT_EQ(Read(Plain).values[0], Twelve);
    Write("v.gz", Gzipped(InEqualRecords(records)));
    EXPECT_EQ(Read(BovFile("v.gz", { 3, 2, 2 })).values[0], Twelve);
    EXPECT_THAT(
      Refusal(Replaced(Plain, "v.raw", Write("cut", InEqualRecords(records).substr(0, 57)))),
      HasSubstr("cut short"));
  }
}

TEST_F(BOV, TheCountOfRecordsTellsHowComponentsAreOrdered)
{
  const Numbers planar{ 0, 4, 8, 1, 5, 9, 2, 6, 10, 3, 7, 11 };
  const std::string vectors = BovFile("v.raw", { 2, 1, 2 }, "DATA_COMPONENTS: 3\n");
  for (const auto& [records, values] : std::map<int, Numbers>{ { 2, Twelve }, { 3, planar } })
  {
    Write("v.raw", InEqualRecords(records));
    EXPECT_EQ(Read(vectors).values[0], values);
    EXPECT_THAT(Read(vectors).warnings, IsEmpty());
  }
  const std::string asManyPlanes = BovFile("v.raw", { 3, 1, 2 }, "DATA_COMPONENTS: 2\n");
  Write("v.raw", InEqualRecords(2));
  EXPECT_THAT(Read(asManyPlanes).warnings, ElementsAre(HasSubstr("nijk")));
  const Step told = Read(asManyPlanes + "# CDM_ARRAY_SHAPE: nijk\n");
  EXPECT_EQ(told.values[0], Twelve);
  EXPECT_THAT(told.warnings, IsEmpty());
}

TEST_F(BOV, GzipGoesByTheName)
{
  Write("v.gz", Gzipped("head" + Floats(Twelve)));
  EXPECT_EQ(Read(BovFile("v.gz", { 3, 2, 2 }, "BYTE_OFFSET: 4")).values[0], Twelve);
  EXPECT_THAT(Refusal(BovFile("v.gz", { 3, 2, 3 })), HasSubstr("short"));
  Write("v.gz", Floats(Twelve));
  EXPECT_EQ(Read(BovFile("v.gz", { 3, 2, 2 })).values[0], Twelve);
  Write("lookalike", "\x1F\x8B\x08");
  EXPECT_THAT(Read("DATA_FILE: lookalike\nDATA_SIZE: 3 1 1").values[0], ElementsAre(0x1F, 0x8B, 8));
}

TEST_F(BOV, FindsDataNamedOnAnotherMachine)
{
  Write("données brutes/w.raw", Floats(Twelve));
  for (const std::string& name : Strings{ Path("v.raw"), "données brutes\\w.raw",
         "/scratch/run/v.raw", "C:\\runs\\v.raw", "out/v.raw" })
  {
    EXPECT_EQ(Read(BovFile(name, { 3, 2, 2 })).values[0], Twelve) << name;
  }
}

TEST_F(BOV, ZonalBrickletsTile)
{
  for (const auto& [pattern, zeros] :
    std::map<std::string, std::string>{ { "%d", "" }, { "%03d", "00" }, { "%0.4d", "000" } })
  {
    for (int i = 0; i < 4; ++i)
    {
      Write(Message("p", zeros, i), Floats({ 99, 2.0 * i, 2.0 * i + 1 }));
    }
    EXPECT_THAT(Read(BovFile("p" + pattern, { 2, 4, 1 },
                       "CENTERING: ZONAL\nDATA_BRICKLETS: 1 2 1\nBYTE_OFFSET: 4"))
                  .values[0],
      ElementsAre(0, 2, 1, 3, 4, 6, 5, 7))
      << pattern;
  }
}

TEST_F(BOV, NodalBrickletsShareAPlaneThatTheLaterHolds)
{
  Write("p0", Floats({ 0, 1, 99 }));
  Write("p1", Floats({ 2, 3, 4 }));
  const std::string header =
    BovFile("p%d", { 6, 1, 1 }, "DATA_BRICKLETS: 3 1 1\nBRICK_SIZE: 8 1 1");
  const Step step = Read(header);
  EXPECT_EQ(step.values[0], Counting(5));
  EXPECT_EQ(step.Grid().spacing[0], 2);
  ExpectRefusals(header,
    { { "3 1 1", "4 1 1", "divide DATA_SIZE" }, { "3 1 1", "1 1 1", "two points thick" },
      { "6 1 1", "9 1 1", "p2" }, { "6 1 1", "6000000 1 1", "the limit" } });
}

TEST_F(BOV, APartOpensOnlyItsBricklets)
{
  Write("p0", Floats({ 0, 1 }));
  Write("p1", Floats({ 2, 3 }));
  const Step step = Read(BovFile("p%d", { 4, 1, 1 }, "CENTERING: ZONAL\nDATA_BRICKLETS: 2 1 1"));
  std::filesystem::remove(Path("p0"));
  EXPECT_THAT(ValueReader().ReadNumbers(step.arrays[0], Box::Range(2, 4)), ElementsAre(2, 3));
}

TEST_F(BOV, APatternIsNoFormatString)
{
  Write("100%d", Floats(Twelve));
  EXPECT_EQ(Read(BovFile("100%d", { 3, 2, 2 })).values[0], Twelve);
  for (const char* name : { "%s%s%n", "%d%d", "%999999999d" })
  {
    EXPECT_THAT(Refusal(BovFile(name, { 3, 2, 2 })), HasSubstr("not found")) << name;
  }
}

TEST_F(BOV, AFileThatFitsAWiderTypeExactlyIsDoubted)
{
  for (const char* size : { "24 1 1", "12 1 1", "6 1 1" })
  {
    EXPECT_THAT(Refusal(Message("DATA_FILE: v.raw\nDATA_SIZE: ", size)), HasSubstr("DATA_FORMAT"));
  }
  EXPECT_EQ(Refusal("DATA_FILE: v.raw\nDATA_SIZE: 16 1 1"), "no error");
  const Step half = Read(BovFile("v.raw", { 6, 1, 1 }));
  EXPECT_EQ(half.values[0], Counting(6));
  EXPECT_THAT(half.warnings, ElementsAre(HasSubstr("exactly 2 times")));
  EXPECT_THAT(Read(BovFile("v.raw", { 3, 1, 1 })).warnings, IsEmpty());
}
}
