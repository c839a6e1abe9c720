// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/PipelineReader.h"
#include "Support/EngineTest.h"

namespace fieldreaders::test
{
class InPipeline : public EngineTest
{
public:
  InPipeline()
  {
    this->Chosen.options = [this](const OptionTable& table)
    {
      ++this->Openings;
      return OptionsFrom(table, { { "WholeRun", "True" } });
    };
  }

  void Open(const std::string& path)
  {
    this->Chosen.paths = { path };
    ++this->Chosen.revision;
    this->Source.Update(this->Chosen);
  }

  Numbers ValuesAt(double time)
  {
    const Result result = this->Source.Read(time, {}, this->Work);
    return result.blocks.empty() ? Numbers() : ValuesOf(result.blocks.front().cells.arrays, "f");
  }

  PipelineSettings Chosen;
  PipelineReader Source;
  int Openings = 0;
};

TEST_F(InPipeline, FilesAreOpenedOnceForEachRevision)
{
  Open(Write("f000000.ovf", OvfFrame(7, "1")));
  Chosen.arrays = { { "f", false } };
  EXPECT_FALSE(Source.Update(Chosen).arrays);
  EXPECT_EQ(Openings, 1);
  ++Chosen.revision;
  Source.Update(Chosen);
  EXPECT_EQ(Openings, 2);
}

TEST_F(InPipeline, AnErrorIsReportedOnceAndClearedByAGoodRead)
{
  Write("f000001.ovf", Replaced(OvfFrame(8, "2"), "\n8", "\n8x"));
  Open(Write("f000000.ovf", OvfFrame(7, "1")));
  EXPECT_THAT(ValuesAt(2), IsEmpty());
  EXPECT_THAT(ValuesAt(2), IsEmpty());
  EXPECT_THAT(Source.TakeMessages().errors, ElementsAre(HasSubstr("8x")));
  EXPECT_THAT(Source.ErrorMessage(), HasSubstr("8x"));
  EXPECT_THAT(ValuesAt(1), ElementsAre(7));
  EXPECT_EQ(Source.ErrorMessage(), "");
}

TEST_F(InPipeline, NewFramesAreNewsThatNeedNoOpening)
{
  Open(Write("f000000.ovf", OvfFrame(7, "1")));
  Write("f000001.ovf", OvfFrame(8, "2"));
  Source.FindNewFiles();
  EXPECT_TRUE(Source.TakeMessages().hasOtherSteps);
  EXPECT_THAT(Source.Update(Chosen).times, ElementsAre(1, 2));
  EXPECT_EQ(Openings, 1);
}

TEST_F(InPipeline, ASiblingThatBecomesTheOwnArrayIsSwitchedOn)
{
  using Switch = std::pair<std::string, bool>;
  const std::string other = Write("g000000.ovf", OvfFrame(8, "1", "g"));
  Chosen.offersSiblings = true;
  Open(Write("f000000.ovf", OvfFrame(7, "1")));
  EXPECT_THAT(
    Source.Update(Chosen).arrays.value(), ElementsAre(Switch("f", true), Switch("g", false)));
  Chosen.arrays = { { "f", true }, { "g", false } };
  Chosen.paths = { other };
  ++Chosen.revision;
  EXPECT_THAT(
    Source.Update(Chosen).arrays.value(), ElementsAre(Switch("g", true), Switch("f", true)));
}

TEST(OptionTexts, TrueAndFalseSuitAFlagAndAChoiceOfYesAndNo)
{
  const OptionTable table{ Option::Flag("Flag", true, ""),
    Option::Choice("Is", { "Automatic", "Yes", "No" }, ""),
    Option::Choice("Window", { "None", "Hann" }, "") };
  const Options chosen = OptionsFrom(table, { { "flag", "False" }, { "is", "False" } });
  EXPECT_FALSE(chosen.IsOn("Flag"));
  EXPECT_TRUE(chosen.Is("Is", "No"));
  EXPECT_THROW(OptionsFrom(table, { { "Window", "True" } }), Error);
  EXPECT_THROW(chosen.Is("Window", "Hamming"), Error);
}
}
