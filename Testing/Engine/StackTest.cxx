// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Stack.h"
#include "Engine/RunInput.h"
#include "Model/FrameLoop.h"
#include "Support/EngineTest.h"

#include <numeric>

namespace fieldreaders::test
{
namespace
{
class StackTest : public EngineTest
{
public:
  /// Frame n has the one value 10 n, at the time n.
  Strings WriteFrames(int count)
  {
    Strings paths;
    for (int n = 0; n < count; ++n)
    {
      paths.push_back(this->Write(Message("f", n, ".ovf"), OvfFrame(10 * n, Message(n))));
    }
    return paths;
  }

  static std::vector<std::size_t> StepsUpTo(std::size_t count)
  {
    std::vector<std::size_t> steps(count);
    std::iota(steps.begin(), steps.end(), 0);
    return steps;
  }

  SmallThresholds Thresholds;
};

TEST_F(StackTest, EachStepLandsInItsPlace)
{
  Reader reader = ReaderOf(this->WriteFrames(9));
  const Stack stack = ReadStack(reader, {}, "f", { 8, 0, 3, 3, 5, 1 }, this->Work);
  EXPECT_EQ(ValuesOf(stack.values), (Numbers{ 80, 0, 30, 30, 50, 10 }));
  EXPECT_EQ(stack.counts, (std::vector<std::int64_t>{ 1, 1, 1 }));
}

TEST_F(StackTest, StepsOfDifferentTypesGiveDoubles)
{
  this->Write("a.raw", "\x07");
  this->Write("b.raw", Doubles({ 0.1 }));
  const auto brick = [&](const std::string& name, const char* type, int time)
  {
    return this->Write(Message("s", time, ".bov"),
      Message("DATA_FILE: ", name, "\nDATA_SIZE: 1 1 1\nDATA_FORMAT: ", type,
        "\nDATA_ENDIAN: LITTLE\nTIME: ", time, "\n"));
  };
  Reader reader = ReaderOf({ brick("a.raw", "BYTE", 1), brick("b.raw", "DOUBLE", 2) });
  EXPECT_EQ(
    ValuesOf(ReadStack(reader, {}, "var", { 0, 1 }, this->Work).values), (Numbers{ 7, 0.1 }));
}

TEST_F(StackTest, TheFirstDamagedStepIsNamed)
{
  const Strings paths = this->WriteFrames(12);
  Reader reader = ReaderOf(paths);
  for (int n = 5; n < 12; ++n)
  {
    this->Write(Message("f", n, ".ovf"), "# OOMMF OVF 2.0\n");
  }
  const std::optional<Diagnostic> failure =
    Attempt([&] { ReadStack(reader, {}, "f", StepsUpTo(12), this->Work); });
  EXPECT_EQ(failure.value_or(Diagnostic()).file, paths[5]);
}

TEST_F(StackTest, AStackThatDoesNotFitGivesAdvice)
{
  const std::string frame = OvfFile("# Title: f\n" + OvfGrid({ 8, 8, 1 }, 1), Written(Numbers(64)));
  Reader reader = ReaderOf({ this->Write("f.ovf", frame) });
  GetTuning().memoryBytes = 2000;
  const Diagnostic failure = Attempt(
    [&] {
      ReadStack(reader, {}, "f", std::vector<std::size_t>(16), this->Work);
    }).value_or(Diagnostic());
  EXPECT_EQ(failure.kind, ErrorKind::Memory);
  EXPECT_THAT(failure.ToString(), testing::HasSubstr("f.ovf: not enough memory"));
  EXPECT_THAT(failure.text, testing::HasSubstr("Stride of 3 3 1"));
}

TEST_F(StackTest, ALoopVisitsEachFrameOnceAndWarnsInOrder)
{
  Reader reader = ReaderOf(this->WriteFrames(9));
  Operand input = InputFrom(reader, {}, this->Work);
  EXPECT_GT(ThreadsForFrames(input, 6, this->Work), 1);
  for (const bool hasThreads : { true, false })
  {
    if (!hasThreads)
    {
      input.newFrameReader = nullptr;
    }
    const Job job;
    Numbers sums(9);
    ForEachFrame(input, 2, 8, job,
      [&](std::size_t step, const DataSet& data, const Job& own, int /*thread*/)
      {
        sums[step] += data.cells.arrays.front().At(0);
        own.warnings->Add("", Message(step / 2));
      });
    EXPECT_EQ(sums, (Numbers{ 0, 0, 20, 30, 40, 50, 60, 70, 0 }));
    EXPECT_EQ(TextsOf(*job.warnings), (Strings{ "1", "2", "3" }));
  }
}

TEST_F(StackTest, TheReaderLearnsOfStepsThatAThreadFinds)
{
  // mumax3's header promises one frame.
  const auto frame = [](int time) { return OvfFrame(time, Message(" ", time)); };
  Reader reader = ReaderOf({ this->Write("f0.ovf", frame(0)), this->Write("f1.ovf", frame(1)),
    this->Write("f2.ovf", frame(2) + frame(3)) });
  ASSERT_EQ(reader.StepCount(), 3U);
  const std::optional<Diagnostic> failure =
    Attempt([&] { ReadStack(reader, {}, "f", StepsUpTo(3), this->Work); });
  EXPECT_EQ(failure.value_or(Diagnostic()).kind, ErrorKind::StepsChanged);
  EXPECT_EQ(reader.StepCount(), 4U);
}
}
}
