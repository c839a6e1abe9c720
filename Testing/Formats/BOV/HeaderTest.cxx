// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/BOV/BOVTest.h"

namespace fieldreaders::test
{
TEST_F(BOV, IsRecognizedByContent)
{
  EXPECT_TRUE(Recognizes(Plain));
  EXPECT_TRUE(Recognizes("TIME: 1\nDATA_FILE: v"));
  EXPECT_FALSE(Recognizes("nx=8, ny=6, nz=4\n"));
  EXPECT_THAT(Refusal("nx=8, ny=6, nz=4\n"), HasSubstr("not a BOV header"));
}

TEST_F(BOV, DefaultsAreNodalBytesInAUnitCube)
{
  Write("b", "\1\2\xFF");
  const Step step = Read("DATA_FILE: b\nDATA_SIZE: 3 1 1");
  EXPECT_THAT(step.Names(), ElementsAre("var"));
  EXPECT_THAT(step.values[0], ElementsAre(1, 2, 255));
  EXPECT_EQ(step.arrays[0].centering, Centering::Point);
  EXPECT_THAT(step.Grid().spacing, ElementsAre(0.5, 1, 1));
  EXPECT_THAT(step.times, IsEmpty());
}

TEST_F(BOV, ReadsEveryWayToWriteALine)
{
  for (const char* line : { "DATA SIZE: 3 2 2", "  data_size\t:3\t2 2 # cells",
         "DATA_SIZE: 3, 2, 2", "DATA_SIZE: 3.0. 2. 0.2D1", "DATA_SIZE: 3 2\n 2",
         "DATA_SIZE: 9 9 9\nfree text\nCOLOUR: red\n#\xFF\nDATA_SIZE: 3 2 2" })
  {
    EXPECT_THAT(Read(Replaced(Plain, "DATA_SIZE: 3 2 2", line)).Grid().points, ElementsAre(3, 2, 2))
      << line;
  }
}

TEST_F(BOV, NamesKeepTheirBlanks)
{
  EXPECT_THAT(Read(Plain + "VARIABLE:  mass density \n").Names(), ElementsAre("mass density"));
  EXPECT_THAT(Read(Plain + "VARIABLE: \"a # b\" # c\n").Names(), ElementsAre("a # b"));
}

TEST_F(BOV, ReadsEveryTypeInBothOrders)
{
  using T = ScalarType;
  for (const auto& [word, type] :
    std::map<std::string, T>{ { "BYTES", T::UInt8 }, { "char", T::UInt8 }, { "SHORT", T::Int16 },
      { "INT", T::Int32 }, { "INTEGER", T::Int32 }, { "LONG", T::Int64 }, { "FLOATS", T::Float32 },
      { "REAL", T::Float32 }, { "DOUBLE", T::Float64 }, { "Int8", T::Int8 }, { "Int16", T::Int16 },
      { "UInt16", T::UInt16 }, { "UINT32", T::UInt32 }, { "UINT64", T::UInt64 },
      { "Float64", T::Float64 }, { "REAL*8", T::Float64 } })
  {
    for (const auto& [line, order] :
      std::map<std::string, ByteOrder>{ { "DATA_ENDIAN: LITTLE_ENDIAN", ByteOrder::Little },
        { "DATA_ENDIAN: big", ByteOrder::Big }, { "BYTEORDER: BIG", ByteOrder::Big } })
    {
      Write("v.raw", Packed(Twelve, type, order));
      const Step step = Read(Replaced(Plain, "FLOAT", word) + line);
      EXPECT_EQ(step.arrays[0].type, type) << word;
      EXPECT_EQ(step.values[0], Twelve) << word << ", " << line;
    }
  }
}

TEST_F(BOV, ComponentsAreAdjacentUnlessPlanar)
{
  EXPECT_EQ(Read(BovFile("v.raw", { 6, 1, 1 }, "DATA_COMPONENTS: COMPLEX")).arrays[0].width, 2);
  EXPECT_EQ(Read(BovFile("v.raw", { 2, 1, 1 }, "DATA_COMPONENT: 6")).values[0], Twelve);
  EXPECT_THAT(
    Read(BovFile("v.raw", { 2, 1, 1 }, "DATA_COMPONENTS: 3\n#CDM_ARRAY_SHAPE: IJKN\n")).values[0],
    ElementsAre(0, 2, 4, 1, 3, 5));
}

TEST_F(BOV, OnlyBytesAreRescaled)
{
  Write("b", Packed({ 0, 51, 255 }, ScalarType::UInt8));
  const std::string bytes = "DATA_FILE: b\nDATA_SIZE: 3 1 1\n";
  const Step step = Read(bytes + "VARIABLE_MIN: -5\nVARIABLE_MAX: 5\n");
  EXPECT_EQ(step.arrays[0].type, ScalarType::Float32);
  EXPECT_THAT(step.values[0], Pointwise(DoubleNear(1e-6), Numbers{ -5, -3, 5 }));
  EXPECT_THAT(Read(bytes + "VARIABLE PALETTE MAX: 10\n").values[0],
    Pointwise(DoubleNear(1e-6), Numbers{ 0, 2, 10 }));
  EXPECT_EQ(Read(Plain + "VARIABLE_MAX: 5\n").values[0], Twelve);
}

TEST_F(BOV, SizeSpansTheWholeGrid)
{
  const std::string placed = Plain + "BRICK_ORIGIN: 1 2 3\nBRICK_SIZE: 6 4 8\n";
  EXPECT_THAT(Read(placed).Grid().spacing, ElementsAre(3, 4, 8));
  for (const char* word : { "CENTERING: zonal", "CENTERING: CELL" })
  {
    const Step step = Read(placed + word);
    EXPECT_THAT(step.Grid().points, ElementsAre(4, 3, 3));
    EXPECT_THAT(step.Grid().origin, ElementsAre(1, 2, 3));
    EXPECT_THAT(step.Grid().spacing, ElementsAre(2, 2, 4));
  }
}

TEST_F(BOV, OneZonalLayerIsFlatOnlyInZ)
{
  const Step flat = Read(
    BovFile("v.raw", { 1, 12, 1 }, "CENTERING: ZONAL\nBRICK_ORIGN: 0 0 7\nBRICK_SIZE: 5 12 0"));
  EXPECT_THAT(flat.Grid().points, ElementsAre(2, 13, 1));
  EXPECT_THAT(flat.Grid().origin, ElementsAre(0, 0, 7));
  EXPECT_THAT(flat.Grid().spacing, ElementsAre(5, 1, 1));
  EXPECT_THAT(
    Read(Replaced(Plain, "3 2 2", "4 3\nBRICK_ORIGIN: 1 2\nBRICK_SIZE: 3 2")).Grid().points,
    ElementsAre(4, 3, 1));
}

TEST_F(BOV, NegativeSizeRunsDown)
{
  const Step step = Read(BovFile("v.raw", { 3, 1, 1 }, "BRICK_SIZE: -4 1 1"));
  EXPECT_EQ(step.Grid().origin[0], -4);
  EXPECT_THAT(step.values[0], ElementsAre(2, 1, 0));
}

TEST_F(BOV, WarnsOfWhatItIgnores)
{
  EXPECT_THAT(
    Read("DATA_FILE: old.raw\n" + Plain).warnings, ElementsAre(HasSubstr("more than once")));
  EXPECT_THAT(
    Read(Plain + "BRICK X_AXIS: 0 1 0\n").warnings, ElementsAre(HasSubstr("not the unit axis")));
  EXPECT_THAT(
    Read(Plain + "BRICK X_AXIS: 1 0 0\nCYCLE: 4\nDIVIDE_BRICK: true\nDATA_BRICKLETS: 2 2 2\n")
      .warnings,
    IsEmpty());
}

TEST_F(BOV, RefusesBadHeaders)
{
  ExpectRefusals(Plain,
    { { "DATA_FILE: v.raw", "", "expected a DATA_FILE line" },
      { "DATA_SIZE: 3 2 2", "", "expected a DATA_SIZE line" }, { "3 2 2", "3", "line 2" },
      { "3 2 2", "3 two 2", "DATA_SIZE" }, { "3 2 2", "3 0 2", "at least 1" },
      { "3 2 2", "3 2 4000000000", "the limit" },
      { "3 2 2", "2000000000 2000000000 2000000000", "more than 2^64 bytes" },
      { "3 2 2", "3 2 3", "expected 72 bytes" }, { "v.raw", "gone.raw", "not found" },
      { "FLOAT", "HALF", "\"HALF\"" }, { "FLOAT", "FLOAT\nDATA_ENDIAN: MIDDLE", "LITTLE or BIG" },
      { "FLOAT", "FLOAT\nDATA_COMPONENTS: 0", "DATA_COMPONENTS" },
      { "FLOAT", "FLOAT\nDATA_COMPONENTS: 16385", "the limit" },
      { "FLOAT", "FLOAT\nBRICK_SIZE: 1 0 1", "other than 0 along y" },
      { "FLOAT", "FLOAT\nHAS_BOUNDARY: true", "HAS_BOUNDARY" } });
}
}
