// SPDX-License-Identifier: BSD-3-Clause
// What the engine adds to the frames of a magnetic run.
#include "Support/EngineTest.h"

namespace fieldreaders::test
{
class Magnets : public EngineTest
{
public:
  /// With one quantity of the run ticked.
  DataSet WithSibling(const std::string& name, const std::string& sibling) const
  {
    Reader reader = ReaderOf({ Path(name) });
    Request request;
    request.arrays[sibling] = true;
    return reader.Read(request, Work).blocks.front();
  }
};

TEST_F(Magnets, AreKnownByTheirNamesOrElseByOneLength)
{
  const std::string oneLength = "5 0 0  0 3 4  0 0 0\n";
  const std::string manyLengths = "5 0 0  0 1 1  0 0 9\n";
  for (const auto& [records, values, choice, hasWheel] :
    std::vector<std::tuple<std::string, std::string, std::string, bool>>{
      { "Title: m_zrange0_", manyLengths, "Automatic", true },
      { "Title: a state", oneLength, "Automatic", true },
      { "Title: a state", manyLengths, "Automatic", false },
      { "valuelabels: m_x m_y m_z", manyLengths, "Automatic", false },
      { "Title: B_ext", oneLength, "Automatic", false },
      { "Title: B_ext", manyLengths, "Yes", true }, { "Title: m", oneLength, "No", false } })
  {
    const DataSet data =
      DataOf(Write("a.ovf", OvfFile(Message("# ", records, "\n", OvfGrid({ 3, 1, 1 })), values)),
        { { "IsMagnetization", choice } });
    EXPECT_EQ(FindArray(data.cells.arrays, derived::ColorWheel) != nullptr, hasWheel)
      << records << ", " << values;
  }
}

TEST_F(Magnets, SiblingsOfEqualTimesMatchOnlyWhereThatIsCertain)
{
  Write("m000000.ovf", OvfFrame(1, "0", "m"));
  Write("m000001.ovf", OvfFrame(2, "0", "m"));
  Write("E000000.ovf", OvfFrame(7, "0", "E"));
  EXPECT_THAT(NamesOf(WithSibling("m000001.ovf", "E").cells.arrays), ElementsAre("m"));
  EXPECT_THAT(Said(), ElementsAre(HasSubstr("cannot be told")));
  Write("E000001.ovf", OvfFrame(8, "0", "E"));
  EXPECT_THAT(ValuesOf(WithSibling("m000001.ovf", "E").cells.arrays, "E"), ElementsAre(8));
}

TEST_F(Magnets, ATickedSiblingThatIsDamagedIsReported)
{
  Write("m000001.ovf", OvfFrame(1, "2", "m"));
  Write("E000000.ovf", OvfFrame(7, "1", "E"));
  Write("E000001.ovf", Replaced(OvfFrame(8, "2", "E"), "\n8\n", "\n8 9\n"));
  EXPECT_THAT(ErrorOf([&] { WithSibling("m000001.ovf", "E"); }), HasSubstr("E000001.ovf"));
}

TEST_F(Magnets, OommfsRowsMatchByStageAndIteration)
{
  const std::string table = Write("a.odt",
    "# ODT 1.0\n# Columns: Oxs_MinDriver::Iteration Oxs_MinDriver::Stage "
    "Oxs_UZeeman::By Oxs_MinDriver::mx\n# Units: {} {} mT {}\n4 0 50 0.9\n4 1 25 0.8\n9 1 25 "
    "0.7\n");
  const DataSet frame = DataOf(Write("a-Oxs_MinDriver-Spin-01-0000004.omf", OvfFrame(1, "")));
  EXPECT_EQ(frame.FieldNumber("Oxs_MinDriver::mx"), 0.8);
  EXPECT_THAT(ValuesOf(frame.fieldData, "AppliedField"), ElementsAre(0, 0.025, 0));
  EXPECT_EQ(DataOf(Write("a-Oxs_MinDriver-Spin-01-0000005.omf", OvfFrame(1, "")))
              .FieldNumber("AppliedField"),
    std::nullopt);

  std::vector<Operand> inputs(2);
  inputs[0].data = DataOf(table);
  inputs[1].data = frame;
  EXPECT_THAT(ValuesOf(Analyze("FrameMarker", inputs).points.arrays, "Oxs_MinDriver::mx at frame"),
    ElementsAre(testing::IsNan(), 0.8, testing::IsNan()));
  EXPECT_THAT(TextsOf(Analyze("FrameLabel", { inputs[1] }).points.arrays, "Text"),
    ElementsAre("B = (0, 25, 0) mT"));
}

TEST_F(Magnets, MumaxRowsMatchByTimeWhereThatIsCertain)
{
  Write("table.txt", "# t (s)\tmx ()\n0\t0.9\n0\t0.8\n1.0000001e-10\t0.7\n");
  EXPECT_EQ(DataOf(Write("m000000.ovf", OvfFrame(1, "0"))).FieldNumber("mx"), std::nullopt);
  EXPECT_EQ(DataOf(Write("m000001.ovf", OvfFrame(1, "1e-10"))).FieldNumber("mx"), 0.7);
}

TEST_F(Magnets, ADamagedTableNeverCostsTheFrame)
{
  Write("table.txt", "# t (s)\tmx ()\n0\tlost\n");
  EXPECT_THAT(ValuesOf(DataOf(Write("m000000.ovf", OvfFrame(7, "0")), {}, Work).cells.arrays, "f"),
    ElementsAre(7));
  EXPECT_THAT(Said(), ElementsAre(HasSubstr("without their rows")));
}

TEST_F(Magnets, AFollowedRunShowsWholeFramesOnly)
{
  Reader reader = ReaderOf({ Write("m000000.ovf", OvfFrame(7, "1")) }, { { "FollowRun", "1" } });
  Write("m000001.ovf", OvfFrame(8, "2").substr(0, 150));
  EXPECT_FALSE(reader.Refresh());
  Write("m000001.ovf", OvfFrame(8, "2"));
  EXPECT_TRUE(reader.Follow());
  EXPECT_THAT(ValuesOf(DataOf(reader, 1).cells.arrays, "f"), ElementsAre(8));
}
}
