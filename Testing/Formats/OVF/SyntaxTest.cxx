// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OVF/OVFTest.h"

namespace fieldreaders::test
{
TEST_F(OVF, IsRecognizedByContent)
{
  EXPECT_TRUE(Recognizes(Plain));
  EXPECT_TRUE(Recognizes(Gzipped(Plain)));
  EXPECT_TRUE(Recognizes(Plain.substr(0, 40)));
  EXPECT_TRUE(Recognizes("0 0 0 1 0 0\n"));
  EXPECT_FALSE(Recognizes("<?xml version=\"1.0\"?>\n<Envelope/>\n"));
  EXPECT_FALSE(Recognizes("\x84\x83\x82\x81OMF-v0.9.0"));
}

TEST_F(OVF, ReadsEveryFirstLine)
{
  for (const char* line : { "# OOMMF: rectangular mesh v1.0", "# OOMMF: rectangular mesh v0.99",
         "# OOMMF: rectangular mesh v0.0a0", "# a remark\n# OOMMF OVF 2.0" })
  {
    EXPECT_EQ(Read(Replaced(Plain, "# OOMMF OVF 2.0", line)).values[0], Six) << line;
  }
}

TEST_F(OVF, IgnoresCaseBlanksCommentsAndUnknownLines)
{
  for (const auto& [from, to] :
    std::vector<std::pair<std::string, std::string>>{ { "# xnodes: 2", "#X\tNodes :  2 ## cells" },
      { "rectangular", "RECTANGULAR" }, { "Begin: Data Text", "begin:  data   TEXT" },
      { "# End: Header\n",
        "\n#\n# no colon\n# color: blue\n# boundary:\n# End: Header\n# xnodes: 9\n" },
      { "# Segment count: 1", "# Segment count: 000007\n##% Spirit" },
      { "# End: Data Text\n# End: Segment\n", "# End: segment\n" },
      { "# End: Data Text\n# End: Segment\n", "" }, { "3\n4", "3 # 9 9\n## 9\n 4" },
      { "3\n4", "3 4" } })
  {
    EXPECT_EQ(Read(Replaced(Plain, from, to)).values[0], Six) << to;
  }
}

TEST_F(OVF, ReadsCsv)
{
  EXPECT_EQ(Read(OvfFile(TwoCells, "1, 2,3,\n4,5, 6,\n", "CSV")).values[0], Six);
}

TEST_F(OVF, CheckValueDecidesByteOrder)
{
  for (const ByteOrder order : { ByteOrder::Little, ByteOrder::Big })
  {
    const Step single =
      Read(OvfFile(TwoCells, Floats({ 1234567 }, order) + Floats(Six, order), "Binary 4"));
    EXPECT_EQ(single.values[0], Six);
    EXPECT_EQ(single.arrays[0].type, ScalarType::Float32);
    const Step twice = Read(OvfFile(
      TwoCells, Doubles({ 123456789012345 }, order) + Doubles(Six, order) + "\n", "binary 8"));
    EXPECT_EQ(twice.values[0], Six);
    EXPECT_EQ(twice.arrays[0].type, ScalarType::Float64);
  }
}

TEST_F(OVF, BinaryDataMayLookLikeItsEnd)
{
  const Step step = Read(
    OvfFile(TwoCells, Floats({ 1234567 }) + "\n# End: Data Binary\n" + Floats({ 6 }), "Binary 4"));
  EXPECT_EQ(step.values[0].back(), 6);
}

TEST_F(OVF, ReadsGzipOfSeveralMembersUnderAnyName)
{
  EXPECT_EQ(Read(Gzipped(Plain.substr(0, 99)) + Gzipped(Plain.substr(99))).values[0], Six);
  EXPECT_EQ(
    Read(Gzipped(OvfFile(TwoCells, Floats({ 1234567 }) + Floats(Six), "Binary 4"))).values[0], Six);
}

TEST_F(OVF, WithoutValuedimOneNumberACellIsAScalar)
{
  const std::string records = Replaced(TwoCells, "# valuedim: 3\n", "");
  EXPECT_EQ(Read(OvfFile(records, Written(Six))).arrays[0].width, 3);
  EXPECT_THAT(Read(OvfFile(records, "7 8\n")).values[0], ElementsAre(7, 8));
  EXPECT_THAT(
    Read(OvfFile(records, Floats({ 1234567, 7, 8 }), "Binary 4")).values[0], ElementsAre(7, 8));
}

TEST_F(OVF, VersionZeroIsRowsOfSix)
{
  for (const std::string start : { "# OOMMF: irregular mesh v0.0\n", "# SVF-02\n## File: a\n", "" })
  {
    const Step step = Read(start + "0 0 0 1 2 3\n# between\n1 0 2 4 5 6\n");
    EXPECT_EQ(step.values[0], Six);
    EXPECT_THAT(step.positions, ElementsAre(0, 0, 0, 1, 0, 2));
  }
  EXPECT_THAT(Read("0 0 0 1 2 3").warnings, ElementsAre(HasSubstr("cut short")));
  EXPECT_THAT(Refusal("0 0 0 1 2 3\n1 0 2 4\n"), HasSubstr("cut short"));
  EXPECT_THAT(
    Refusal("0 0 0 1 2 3\n1 0 x 4 5 6\n"), AllOf(HasSubstr("line 2"), HasSubstr("\"x\"")));
}

TEST_F(OVF, RefusesBadHeadersAndText)
{
  ExpectRefusals(Plain,
    { { "# xnodes: 2\n", "", "missing its xnodes" },
      { "xnodes: 2", "xnodes: 0", "line 7: expected a whole number of at least 1 for xnodes" },
      { "xnodes: 2", "xnodes: 2.5", "whole number" },
      { "xnodes: 2", "xnodes: 3000000000", "the limit" },
      { "valuedim: 3", "valuedim: 0", "valuedim" },
      { "valuedim: 3", "valuedim: 16385", "the limit" },
      { "xstepsize: 1", "xstepsize: wide", "a finite number for xstepsize" },
      { "rectangular", "lattice", "\"lattice\"" },
      { "Begin: Data Text", "Begin: Data Binary 2", "unknown data representation" },
      { "5 6", "5", "too few values: expected 6, found 5" }, { "5 6", "5 6 7", "too many values" },
      { "5 6", "5,0 6", "line 19: expected a number, found \"5,0\"" } });
}

TEST_F(OVF, RefusesBadBinaryData)
{
  ExpectRefusals(OvfFile(TwoCells, Floats({ 1234567 }) + Floats(Six), "Binary 4"),
    { { Floats({ 1234567 }), Floats({ 1 }), "wrong check value" },
      { Floats({ 6 }), Floats({ 6, 7 }), "too many or too few values" },
      { "xnodes: 2", "xnodes: 2000000000", "cut short" } });
}

TEST_F(OVF, RefusesWhatIsNotOvf)
{
  EXPECT_THAT(Refusal(""), HasSubstr("it is empty"));
  EXPECT_THAT(Refusal("<Envelope/>\n"), HasSubstr("not an OVF file"));
  EXPECT_THAT(Refusal(Plain.substr(0, Plain.find("# Begin: Data"))), HasSubstr("no data block"));
}

TEST_F(OVF, NoCutBeforeTheLastValueIsRead)
{
  for (const std::string& file :
    { Plain, OvfFile(TwoCells, Floats({ 1234567 }) + Floats(Six), "Binary 4") })
  {
    for (std::size_t size = 0; size < file.find("# End: Data"); ++size)
    {
      EXPECT_NE(Refusal(file.substr(0, size)), "no error") << size;
    }
  }
}

TEST_F(OVF, RowsOfAnotherLengthAreNotRegroupedInSixes)
{
  for (const int length : { 3, 4, 7 })
  {
    EXPECT_THAT(Refusal(Repeated(Written(Counting(length), " ") + "\n", 6)),
      HasSubstr(Message("found a row of ", length)));
  }
}

TEST_F(OVF, AnOpenMiningFileIsCalledByItsName)
{
  Name = "pit.omf";
  EXPECT_THAT(
    Refusal("\x84\x83\x82\x81OMF-v0.9.0"), AllOf(HasSubstr("Open Mining"), HasSubstr("OMFReader")));
}
}
