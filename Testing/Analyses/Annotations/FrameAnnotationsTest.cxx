// SPDX-License-Identifier: BSD-3-Clause
#include "Support/EngineTest.h"

namespace fieldreaders::test
{
class FrameAnnotations : public EngineTest
{
public:
  /// Frames as mumax3 names them.
  Reader RunAt(const Strings& times) const
  {
    Strings paths;
    for (const std::string& time : times)
    {
      paths.push_back(Write(Message("m00000", paths.size(), ".ovf"),
        OvfFrame(static_cast<double>(paths.size()), time)));
    }
    return ReaderOf(paths);
  }

  static Operand FrameOf(Reader& reader, std::size_t step)
  {
    Operand frame = OperandOf(reader);
    frame.data = frame.readFrame(step);
    frame.time = frame.times.at(step);
    return frame;
  }

  static std::string LabelOf(const Operand& frame)
  {
    return TextsOf(Analyze("FrameLabel", { frame }).points.arrays, "Text").front();
  }
};

TEST_F(FrameAnnotations, EachFrameOfALoopAtOneTimeIsMarkedAndLabeledByItsField)
{
  Operand table;
  table.data = DataOf(Write("table.txt",
    "# t (s)\tmx ()\tB_extx (T)\n0\t0.9\t0.04\n0\t0.5\t0\n0\t-0.9\t-0.04\n0\t-0.5\t0\n"));
  Reader reader = RunAt({ "0", "0", "0", "0" });
  for (std::size_t step = 0; step < 4; ++step)
  {
    Numbers expected(4, NAN);
    expected[step] = ValuesOf(table.data.points.arrays, "mx")[step];
    const DataSet marked = Analyze("FrameMarker", { table, FrameOf(reader, step) }, {}, Work);
    EXPECT_THAT(ValuesOf(marked.points.arrays, "mx at frame"),
      Pointwise(testing::NanSensitiveDoubleEq(), expected));
  }
  EXPECT_THAT(Said(), IsEmpty());
  EXPECT_EQ(LabelOf(FrameOf(reader, 2)), "B = (-40, 0, 0) mT");
}

TEST_F(FrameAnnotations, ARepeatedTimeAddsNoDecimalsToTheLabel)
{
  Reader reader = RunAt({ "0", "0", "0", "5e-10", "1e-9", "1.5e-9", "2e-9", "2.5e-9", "2.5e-9" });
  EXPECT_EQ(LabelOf(FrameOf(reader, 2)), "t = 0.0 ns");
  EXPECT_EQ(LabelOf(FrameOf(reader, 8)), "t = 2.5 ns");
}
}
