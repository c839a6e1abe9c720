// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Writing/Saving.h"

#include <filesystem>

namespace fieldreaders::test
{
class SavingASeries : public Saving
{
public:
  Operand RunOf(const Numbers& times, const std::string& timeUnit = "") const
  {
    Operand run = Alone(ImageOf({ 1, 1, 1 }, Centering::Cell, { 7 }));
    if (!timeUnit.empty())
    {
      run.data.fieldData.push_back(Work.NewTexts(fieldnames::TimeUnit, { timeUnit }));
    }
    run.times = times;
    run.readFrame = [frame = run.data](std::size_t /*step*/) { return frame; };
    return run;
  }

  Strings SaveAll(const Operand& run) const
  {
    return Save("m.ovf", run, { { "WriteTimeSteps", "1" } });
  }
};

TEST_F(SavingASeries, TimesAreSavedAndIndicesAreNot)
{
  EXPECT_EQ(DataOf(SaveAll(RunOf({ 0, 1, 2 })).at(2)).FieldNumber(fieldnames::Time), 2);
  EXPECT_EQ(
    DataOf(SaveAll(RunOf({ 0, 1, 2 }, timeunits::Index)).at(2)).FieldNumber(fieldnames::Time),
    std::nullopt);
}

TEST_F(SavingASeries, NeverReplacesItsInput)
{
  Operand run = RunOf({ 1, 2 });
  Write("m_000001.ovf", "input");
  run.files = { Path("./m_000001.ovf") };
  EXPECT_THAT(ErrorOf([&] { SaveAll(run); }), HasSubstr("which it is read from"));
  EXPECT_EQ(Contents("m_000001.ovf"), "input");
}

TEST_F(SavingASeries, NeverJoinsTheTailOfALongerOne)
{
  SaveAll(RunOf({ 1, 2, 3 }));
  EXPECT_THAT(ErrorOf([&] { SaveAll(RunOf({ 5, 6 })); }), HasSubstr("m_000002.ovf"));
  EXPECT_EQ(DataOf(Path("m_000000.ovf")).FieldNumber(fieldnames::Time), 1);
}

TEST_F(SavingASeries, OneReadOnlyFileKeepsAllFromBeingReplaced)
{
  Write("m_000000.ovf", "old");
  std::filesystem::permissions(Write("m_000001.ovf", "old"), std::filesystem::perms::owner_read);
  EXPECT_THAT(ErrorOf([&] { SaveAll(RunOf({ 1, 2 })); }), HasSubstr("read-only"));
  EXPECT_EQ(Contents("m_000000.ovf"), "old");
  std::filesystem::permissions(Path("m_000001.ovf"), std::filesystem::perms::owner_all);
}
}
