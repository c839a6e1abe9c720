// SPDX-License-Identifier: BSD-3-Clause
// Ten times what users bring is read, and what passes a limit is refused by name.
#include "Core/Limits.h"
#include "Formats/AVS/AVSTest.h"
#include "Formats/BOV/BOVTest.h"
#include "Formats/OVF/OVFTest.h"
#include "Formats/OpenDX/OpenDXTest.h"
#include "Values/ValueReader.h"

#include <fstream>

namespace fieldreaders::test
{
using LargeOVF = OVF;
using LargeBOV = BOV;
using LargeOpenDX = OpenDX;
using LargeAVS = AVS;

TEST_F(LargeOVF, ManyHeaderLines)
{
  EXPECT_EQ(Read(OvfFile(Repeated("# Desc: a line\n", 100000) + TwoCells, Written(Six)))
              .Texts("Desc")
              .size(),
    100000U);
}

TEST_F(LargeOVF, ManyComponents)
{
  const Step step = Read(OvfFile(OvfGrid({ 1, 1, 1 }, limits::Components),
    Floats({ 1234567 }) + Floats(Counting(limits::Components)), "Binary 4"));
  EXPECT_THAT(step.values.back(), ElementsAre(limits::Components - 1));
}

TEST_F(LargeOVF, ManySegments)
{
  EXPECT_EQ(Read(Repeated(OvfFrame(7, ""), 10000), 9999).times.size(), 10000U);
}

TEST_F(LargeOVF, EndlessLineOrNumber)
{
  const std::string endless(2 * limits::LineBytes, '1');
  ExpectRefusals(
    Plain, { { "rectangular", endless, "the limit" }, { "5 6", "5 " + endless, "the limit" } });
}

TEST_F(LargeOVF, GzipCannotHoldWhatTheHeaderPromises)
{
  EXPECT_THAT(
    Refusal(Gzipped(Replaced(Plain, "xnodes: 2", "xnodes: 2000000000"))), HasSubstr("values"));
}

TEST_F(LargeBOV, EndlessHeader)
{
  EXPECT_THAT(
    Refusal(Plain + Repeated("#" + std::string(1023, 'x') + "\n", limits::HeaderBytes / 1024)),
    HasSubstr("the limit"));
}

TEST_F(LargeBOV, ABoxBeyondFourGibibytes)
{
  const Index3 counts{ 1500, 1400, 1300 };
  static_assert(1500LL * 1400 * 1300 > (1LL << 31));
  const Box box{ { 1498, 1398, 1299 }, counts };
  {
    std::ofstream sparse(Path("huge.raw"), std::ios::binary);
    double value = 1;
    ForEachIndex(box,
      [&](const Index3& at) { sparse.seekp(4 * FlatIndex(at, counts)) << Floats({ value++ }); });
  }
  const FileFrames description = DescribeFiles(
    Reader, { { Write("huge.bov", BovFile("huge.raw", counts)) }, {} }, Purpose::ReadValues, {});
  EXPECT_THAT(ValueReader().ReadNumbers(description.frames.at(0).blocks.at(0).arrays.at(0), box),
    ElementsAre(1, 2, 3, 4));
}

TEST_F(LargeOpenDX, ManyObjects)
{
  std::string file = Grid;
  std::string series = "object \"s\" series\n";
  for (int step = 0; step < 10000; ++step)
  {
    file += DxArray(10 + step, Numbers(6, step)) + DxField(Message("\"f", step, "\""), 10 + step);
    series += Message("member ", step, " \"f", step, "\"\n");
  }
  EXPECT_EQ(Read(file + series, 9999).values[0], Numbers(6, 9999));
}

TEST_F(LargeOpenDX, TooManyArraysOnOneMesh)
{
  std::string file = Plain;
  for (int field = 0; field < 16384; ++field)
  {
    file += DxField(Message(10 + field));
  }
  EXPECT_THAT(Refusal(file), HasSubstr("too many arrays on one mesh: the limit is 16384"));
}

TEST_F(LargeOpenDX, GroupsThatNestOrDoubleWithoutEnd)
{
  const auto nested = [&](int depth, int members)
  {
    std::string file = Plain + "object 10 group member 0 \"f\"\n";
    for (int level = 10; level < 10 + depth; ++level)
    {
      file += Message(
        "object ", level + 1, " group", Repeated(Message(" member 0 ", level), members), "\n");
    }
    return file;
  };
  EXPECT_EQ(Read(nested(60, 1)).values[0], Transposed);
  EXPECT_THAT(Refusal(nested(100, 1)), HasSubstr("nested too deeply"));
  EXPECT_THAT(Refusal(nested(40, 2)), HasSubstr("too many objects"));
}

TEST_F(LargeAVS, ManyStepsOfFilesThatAreMissingListTheirFolderOnce)
{
  std::string lines = "data=float_le nstep=100\n";
  for (int step = 0; step < 100; ++step)
  {
    lines += Message("variable 1 file=gone", step, " filetype=binary\nEOT\n");
  }
  const FileSet files{ { Write(Name, Row(lines)) }, {} };
  Write("probe", "");
  if (std::ifstream(Path("PROBE")).is_open())
  {
    GTEST_SKIP() << "this file system ignores case";
  }
  // Only a second listing could find a file that appears on the way, under a name in other case.
  const Progress appear(
    [&](double fraction) { return fraction < 0.5 || !Write("GONE99", Floats(Three)).empty(); });
  const FileFrames description = DescribeFiles(Reader, files, Purpose::ReadValues, appear);
  EXPECT_TRUE(std::holds_alternative<Missing>(
    description.frames.at(99).blocks.at(0).arrays.at(0).storages.at(0).encoding));
  EXPECT_EQ(ReadFiles(files.paths, 99).values[0], Three);
}

TEST_F(LargeAVS, ALoopCannotMultiplyLinesWithoutEnd)
{
  const std::string line = "variable 1 file=v.bin filetype=binary\n";
  Write("v.bin", Floats(Counting(3)));
  EXPECT_THAT(Refusal(Row("data=float_le nstep=1000000\nDO\n" + Repeated(line, 1000) + "ENDDO")),
    HasSubstr("the limit of their product"));
}

TEST_F(LargeAVS, ManySteps)
{
  Write("v.bin", Floats(Counting(150000)));
  EXPECT_EQ(
    Read(
      Row(
        "data=float_le nstep=50000\nDO\nvariable 1 file=v.bin filetype=binary close=0\nEOT\nENDDO"),
      49999)
      .values[0],
    Counting(3, 149997));
}
}
