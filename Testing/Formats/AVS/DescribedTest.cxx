// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/AVS/AVSTest.h"
#include "Support/Engine.h"

namespace fieldreaders::test
{
TEST_F(AVS, AsciiSkipsLinesThenWordsThenStrides)
{
  Write("table.csv", "\xEF\xBB\xBFname, x, value\nA, 0.1, 1\nB, 0.2, 0.2D+01 C,\n0.7 3\n");
  const Step step =
    Read(Row("data=float field=rectilinear\ncoord 1 file=table.csv filetype=ascii skip=1 offset=1 "
             "stride=3\nvariable 1 file=table.csv filetype=ascii skip=1 offset=2 stride=3"));
  EXPECT_EQ(step.values[0], Three);
  EXPECT_THAT(*std::get<Rectilinear>(step.mesh).axes[0], ElementsAre(0.1, 0.2, 0.7));
}

TEST_F(AVS, BinarySkipsBytesThenStrides)
{
  Write("v.bin", "xx" + Floats({ 1, 9, 2, 9, 3 }));
  const Step step =
    Read(Row("data=float_le\nvariable 1 file=v.bin filetype=binary skip=2 stride=2 offset=1"));
  EXPECT_EQ(step.values[0], Three);
  EXPECT_THAT(step.warnings, ElementsAre(HasSubstr("offset is ignored")));
}

TEST_F(AVS, CoordinatesAreDoublesIfOnlyDoublesFit)
{
  for (const std::string& coordinates : { Doubles({ 0, 1, 5 }), Floats({ 0, 1, 5 }) })
  {
    Write("v.bin", Doubles(Three) + coordinates);
    const Step step = Read(Row("data=double field=rectilinear\nvariable 1 file=v.bin "
                               "filetype=binary\ncoord 1 file=v.bin filetype=binary skip=24"));
    EXPECT_THAT(*std::get<Rectilinear>(step.mesh).axes[0], ElementsAre(0, 1, 5));
  }
}

TEST_F(AVS, UnformattedStepsOverMarkersOfEverySizeAndOrder)
{
  for (const ScalarType marker : { ScalarType::Int32, ScalarType::Int64 })
  {
    for (const ByteOrder order : { ByteOrder::Little, ByteOrder::Big })
    {
      const auto record = [&](const Numbers& numbers)
      { return FortranRecord(Floats(numbers, order), order, marker); };
      Write("v.dat", record({ 9 }) + record({ 1, 2 }) + record({ 3, 4 }));
      EXPECT_EQ(Read(Row(Message("data=float\nvariable 1 file=v.dat filetype=unformatted skip=",
                       record({ 9 }).size())))
                  .values[0],
        Three);
    }
  }
  const std::string header = Row("data=float\nvariable 1 file=v.dat filetype=unformatted");
  Write("v.dat", Floats(Counting(9, 1)));
  EXPECT_THAT(Refusal(header), HasSubstr("markers"));
  Write("v.dat", FortranRecord(Floats({ 1 })) + Floats(Counting(9, 1)));
  EXPECT_THAT(Refusal(header), HasSubstr("markers"));
}

TEST_F(AVS, FindsDataWhateverTheFolderOrCase)
{
  Write("my values.txt", "1 2 3\n");
  for (const char* name : { "my values.txt", "C:\\run\\my values.txt", "work/MY VALUES.TXT" })
  {
    EXPECT_EQ(
      Read(Row(Message("data=float\nvariable 1 file=", name, " filetype=ascii"))).values[0], Three)
      << name;
  }
}

TEST_F(AVS, DataMayLieInTheHeaderFile)
{
  EXPECT_EQ(
    Read(Row("data=float\nvariable 1 file=old_name.fld filetype=ascii skip=5") + "1\n2\n3\n")
      .values[0],
    Three);
  EXPECT_EQ(
    Read(Row("data=float\nvariable 1 filetype=ascii skip=1") + "\f\ftitle\n1 2 3\n").values[0],
    Three);
}

TEST_F(AVS, RefusesBadLines)
{
  Write("v.txt", "1 2 3\n");
  Write("word.txt", "1\nx\n3\n");
  ExpectRefusals(Row("data=float\nvariable 1 file=v.txt filetype=ascii"),
    { { "data=float", "data=float veclen=2", "variable 2" },
      { "data=float", "data=float field=irregular", "coord 1" }, { "ascii", "multi", "\"multi\"" },
      { "ascii", "ascii skip=-1", "skip" }, { "ascii", "ascii stride=0", "stride" },
      { "ascii", "ascii offset=1", "short" }, { "ascii", "ascii skip=5", "short" },
      { "v.txt", "gone.txt", "not found" }, { "v.txt", "word.txt", "word.txt, line 2" },
      { "file=v.txt", "", "expected file=" }, { "variable", "DO\nvariable", "nstep" } });
}

TEST_F(AVS, BlocksAreStepsThatKeepWhatTheyDoNotMention)
{
  Write("v.txt", "1 2 3\n4 5 6\n7 8 9\n");
  const std::string file =
    Row("data=float veclen=2 nstep=5\nlabel=a b\ntime value=\"step100time7.25\"\nvariable 1 "
        "file=v.txt filetype=ascii\nvariable 2 file=v.txt filetype=ascii skip=1\nEOT\n"
        "time value=t=8.5s\nvariable 1 file=v.txt filetype=ascii skip=2");
  const Step second = Read(file, 1);
  EXPECT_THAT(second.times, ElementsAre(7.25, 8.5));
  EXPECT_THAT(second.values, ElementsAre(Counting(3, 7), Counting(3, 4)));
  EXPECT_THAT(Read(Replaced(file, "8.5", "1")).times, ElementsAre(0, 1));
  EXPECT_THAT(Read(Replaced(file, "nstep=5", "nstep=1")).times, ElementsAre(7.25));
}

TEST_F(AVS, LoopsGoOnWhereEachLineStopped)
{
  Write("v.txt", "0.5\n1 2 3\n1.5\n4 5 6\n2.5\n7 8 9\n");
  Write("v.bin", Floats(Counting(9, 1)));
  Write("v.dat",
    FortranRecord(Floats(Three)) + FortranRecord(Floats(Counting(3, 4))) +
      FortranRecord(Floats(Counting(3, 7))));
  for (const std::string source :
    { "v.txt filetype=ascii skip=1", "v.bin filetype=binary", "v.dat filetype=unformatted" })
  {
    const std::string file = Row(Message(
      "data=float nstep=3\ntime file=v.txt filetype=ascii close=0\nvariable 1 file=", source,
      " close=0\nEOT\n", "DO\ntime file=v.txt filetype=ascii skip=1 close=0\nvariable 1 file=",
      source, " close=0\nEOT\nENDDO"));
    const Step last = Read(file, 2);
    EXPECT_THAT(last.times, ElementsAre(0.5, 1.5, 2.5)) << source;
    EXPECT_EQ(last.values[0], Counting(3, 7)) << source;
    EXPECT_EQ(Read(Replaced(file, "close=0", "close=1"), 2).values[0], Three) << source;
    EXPECT_THAT(Refusal(Replaced(file, "nstep=3", "nstep=4"), 3), HasSubstr("v.")) << source;
    EXPECT_THAT(Refusal(Replaced(file, "nstep=3", "nstep=1000001")), HasSubstr("the limit"));
  }
}

TEST_F(AVS, VariableLinesBeyondVeclenAreReadAndRepeatedOnesRefused)
{
  Write("v.bin", Floats(Counting(6, 1)));
  const std::string file = Row("data=float_le veclen=1\nlabel=a b\nvariable 1 file=v.bin "
                               "type=binary\nvariable 2 file=v.bin type=binary skip=12");
  const Step step = Read(file);
  EXPECT_THAT(step.values, ElementsAre(Three, Counting(3, 4)));
  EXPECT_THAT(step.warnings, ElementsAre(HasSubstr("veclen is 1")));
  ExpectRefusals(file, { { "variable 2", "variable 1", "more than once" } });
}

TEST_F(AVS, ASizeGivenInAStepHoldsForThatStep)
{
  Write("v.txt", Written(Counting(5, 1)));
  const std::string line = "variable 1 file=v.txt filetype=ascii\nEOT\n";
  const std::string file = Row("data=float nstep=2\n" + line + "dim1=5\n" + line);
  EXPECT_EQ(Read(file).values[0], Three);
  EXPECT_EQ(Read(file, 1).values[0], Counting(5, 1));
}

TEST_F(AVS, TwoCoordLinesInSpaceLieInAPlane)
{
  Write("v.txt", "1 2 3\n4 5 6\n");
  const Step step = Read(Row(
    "data=float nspace=3 field=irregular\nvariable 1 file=v.txt "
    "filetype=ascii\ncoord 1 file=v.txt filetype=ascii\ncoord 2 file=v.txt filetype=ascii skip=1"));
  EXPECT_THAT(step.positions, ElementsAre(1, 4, 0, 2, 5, 0, 3, 6, 0));
}

TEST_F(AVS, WhatASpreadsheetDidToTheTextIsNamed)
{
  for (const auto& [text, columns, cause] : std::vector<std::tuple<std::string, int, std::string>>{
         { "1,5\n2,5\n3,5\n", 1, "decimal commas" },
         { "1,5\t7\n2,5\t8\n3,5\t9\n", 2, "decimal commas" },
         { "1.5,7,7\n2.5,,8\n3.5,9,9\n4.5,9,9\n", 3, "empty cell" }, { "1.5\n2.5\n3.", 1, "cut" } })
  {
    const Job job;
    Write("v.txt", text);
    const std::string path = Write(
      Name, Row(Message("data=float\nvariable 1 file=v.txt filetype=ascii stride=", columns)));
    Strings said{ ErrorOf([&] { DataOf(path, {}, job); }) };
    said = said[0] == "no error" ? TextsOf(*job.warnings) : said;
    EXPECT_THAT(said, ElementsAre(HasSubstr(cause))) << text;
  }
}

TEST_F(AVS, AutoGridMapsMayBePackedOrAbsentAndNeedNoBoxFile)
{
  Write("r.C.map.gz", Gzipped(Repeated("HEADER\n", 6) + Written(Counting(27))));
  std::string lines = "#SPACING 0.5\n#CENTER 10 20 30\nveclen=2\ndata=float\nlabel=C\nlabel=N\n";
  for (const int axis : { 1, 2, 3 })
  {
    lines += Message("coord ", axis, " file=r.maps.xyz filetype=ascii offset=", 2 * axis - 2, "\n");
  }
  lines +=
    "variable 1 file=r.C.map filetype=ascii skip=6\nvariable 2 file=r.N.map filetype=ascii skip=6";
  fieldreaders::Reader reader = ReaderOf({ Write(Name, AvsHeader({ 3, 3, 3 }, lines)) });
  EXPECT_THAT(ErrorOf([&] { DataOf(reader); }), HasSubstr("r.N.map"));
  Request request;
  request.arrays["N"] = false;
  const DataSet map = reader.Read(request, {}).blocks.front();
  EXPECT_EQ(ValuesOf(map.points.arrays, "C"), Counting(27));
  EXPECT_THAT(map.origin, ElementsAre(9.5, 19.5, 29.5));
  EXPECT_THAT(map.spacing, ElementsAre(0.5, 0.5, 0.5));
}
}
