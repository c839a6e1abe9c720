// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Writing/Saving.h"

namespace fieldreaders::test
{
class SavingAnEdit : public Saving
{
public:
  /// Each array has one value, its place in the list. The first is the file's.
  Operand WithArrays(const Strings& names) const
  {
    Operand input = Alone(ImageOf({ 1, 1, 1 }, Centering::Cell, { 0 }));
    input.data.cells.arrays.clear();
    for (const std::string& name : names)
    {
      input.data.cells.Add(
        Work.NewNumbers(name, { static_cast<double>(input.data.cells.arrays.size()) }));
    }
    input.data.fieldData.push_back(Work.NewTexts(fieldnames::FileArray, { names.front() }));
    input.isAsRead = true;
    return input;
  }

  std::string SavedName(const Operand& input) const
  {
    return FirstArray(DataOf(Save("a.ovf", input).at(0))).name;
  }
};

TEST_F(SavingAnEdit, WithoutOneTheArrayThatWasReadIsSaved)
{
  EXPECT_EQ(SavedName(WithArrays({ "rho", "p" })), "rho");
}

TEST_F(SavingAnEdit, TheLastResultIsSavedAlsoAfterResampling)
{
  Operand input = WithArrays({ "rho", "first", "Result", "vtkValidPointMask" });
  input.history = {
    { { { "rho", 1 }, { "first", 2 }, { "Result", 3 } },
      { { "rho", 4 }, { "first", 5 }, { "Result", 6 }, { "vtkValidPointMask", 7 } } },
    { { { "rho", 1 }, { "first", 2 } }, { { "rho", 1 }, { "first", 2 }, { "Result", 3 } } },
    { { { "rho", 1 } }, { { "rho", 1 }, { "first", 2 } } }
  };
  EXPECT_EQ(SavedName(input), "Result");
}

TEST_F(SavingAnEdit, AResultMayReplaceAnyArray)
{
  Operand input = WithArrays({ "rho", "p" });
  input.history = { { { { "rho", 1 }, { "p", 2 } }, { { "rho", 1 }, { "p", 3 } } } };
  EXPECT_EQ(SavedName(input), "p");
}

TEST_F(SavingAnEdit, WhereItIsUnclearTheErrorListsTheArrays)
{
  Operand frame = WithArrays({ "rho", "p", derived::ColorWheel });
  frame.isAsRead = false;
  EXPECT_THAT(
    ErrorOf([&] { SavedName(frame); }), testing::EndsWith(Quoted("rho") + ", " + Quoted("p")));

  Operand appended = WithArrays({ "rho", "rho_input_1" });
  appended.history = { { { { "rho", 1 }, { "rho", 2 } }, { { "rho", 1 }, { "rho_input_1", 3 } } } };
  EXPECT_THAT(ErrorOf([&] { SavedName(appended); }), HasSubstr("set Array"));
}

TEST_F(SavingAnEdit, AResultThatDoesNotFitIsNotPassedOver)
{
  Operand input = WithArrays({ "phi" });
  input.data.cells.Add(Work.NewNumbers("Gradient", { 1, 2, 3 }, 3));
  input.history = { { { { "phi", 1 } }, { { "phi", 1 }, { "Gradient", 2 } } } };
  EXPECT_THAT(ErrorOf([&] { Save("a.dx", input); }), HasSubstr(Quoted("Gradient") + " with 3"));
}
}
