// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OVF/OVFTest.h"

namespace fieldreaders::test
{
TEST_F(OVF, NodesAreCellsRoundTheBase)
{
  const Step step =
    Read(Replaced(Plain, "xstepsize: 1\n# xbase: 0.5", "xstepsize: 4\n# xbase: 12\n# xmin: 99"));
  EXPECT_THAT(step.Grid().points, ElementsAre(3, 2, 2));
  EXPECT_THAT(step.Grid().origin, ElementsAre(10, 0, 0));
  EXPECT_THAT(step.Grid().spacing, ElementsAre(4, 1, 1));
  EXPECT_EQ(step.arrays[0].centering, Centering::Cell);
  EXPECT_THAT(step.warnings, IsEmpty());
}

TEST_F(OVF, MissingStepsAndBasesComeFromTheBoxOrTheOtherAxes)
{
  const Step step = Read(OvfFile("# xnodes: 2\n# ynodes: 1\n# znodes: 1\n# xmin: 2\n# xmax: 12\n# "
                                 "ystepsize: 3\n# zstepsize: 0\n",
    Written(Six)));
  EXPECT_THAT(step.Grid().origin, ElementsAre(2, 0, 0));
  EXPECT_THAT(step.Grid().spacing, ElementsAre(5, 3, 3));
  EXPECT_THAT(Read(OvfFile("# xnodes: 2\n# ynodes: 1\n# znodes: 1\n", Written(Six))).Grid().spacing,
    ElementsAre(1, 1, 1));
}

TEST_F(OVF, NegativeStepFlipsCellsButNotComponents)
{
  for (const char* start : { "xbase: 1.5", "xmax: 2" })
  {
    const Step step =
      Read(Replaced(Plain, "xstepsize: 1\n# xbase: 0.5", Message("xstepsize: -1\n# ", start)));
    EXPECT_THAT(step.Grid().origin, ElementsAre(0, 0, 0));
    EXPECT_THAT(step.Grid().spacing, ElementsAre(1, 1, 1));
    EXPECT_THAT(step.values[0], ElementsAre(4, 5, 6, 1, 2, 3));
  }
}

TEST_F(OVF, ConvertsLengths)
{
  for (const auto& [stated, wanted, spacing, name] :
    std::vector<std::tuple<std::string, std::string, double, std::string>>{
      { "m", "Automatic", 1e9, "nm" }, { "um", "Automatic", 1, "um" },
      { "m", "As in file", 1, "m" }, { "nm", "m", 1e-9, "m" }, { "m", "um", 1e6, "um" },
      { "um", "nm", 1e3, "nm" }, { "nm", "Angstrom", 10, "Angstrom" } })
  {
    Choose({ { "LengthUnit", wanted } });
    const Step step = Read(OvfFile(Message("# meshunit: ", stated, "\n", TwoCells), Written(Six)));
    EXPECT_DOUBLE_EQ(step.Grid().spacing[0], spacing) << stated << " to " << name;
    EXPECT_THAT(step.Texts("meshunit"), ElementsAre(name));
  }
}

TEST_F(OVF, UnknownLengthUnitStaysWithAWarning)
{
  Choose({ { "LengthUnit", "nm" } });
  const Step step = Read(OvfFile("# meshunit: sites\n" + TwoCells, Written(Six)));
  EXPECT_EQ(step.Grid().spacing[0], 1);
  EXPECT_THAT(step.warnings, ElementsAre(HasSubstr("\"sites\"")));
}

TEST_F(OVF, ValuesAtPointsAreTheCenters)
{
  Choose({ { "ValuesAt", "Points" } });
  const Step step = Read(Plain);
  EXPECT_THAT(step.Grid().points, ElementsAre(2, 1, 1));
  EXPECT_THAT(step.Grid().origin, ElementsAre(0.5, 0.5, 0.5));
  EXPECT_EQ(step.arrays[0].centering, Centering::Point);
}

TEST_F(OVF, IrregularMeshListsPositionsThatNoMultiplierScales)
{
  const Step step =
    Read(OvfFile("# pointcount: 2\n# valuemultiplier: 2\n", "7 8 9 .5 1 1.5\n1 1 1 2 2.5 3\n"));
  EXPECT_THAT(step.positions, ElementsAre(7, 8, 9, 1, 1, 1));
  EXPECT_EQ(step.values[0], Six);
  EXPECT_THAT(Refusal(OvfFile("# meshtype: irregular\n", "")), HasSubstr("pointcount"));
  EXPECT_THAT(Refusal(OvfFile("# pointcount: 2\n", Written(Six))), HasSubstr("too few values"));
}

TEST_F(OVF, VoxelsNeedAStep)
{
  Choose({ { "IrregularAs", "Voxels" } });
  const Step boxes = Read(
    OvfFile("# pointcount: 1\n# xstepsize: 2\n# ystepsize: 3\n# zstepsize: 4\n", Written(Six)));
  EXPECT_EQ(std::get<Unstructured>(boxes.mesh).voxelSize, (Vector3{ 2, 3, 4 }));
  EXPECT_THAT(Read(OvfFile("# pointcount: 1\n", Written(Six))).warnings,
    ElementsAre(HasSubstr("stay points")));
}
}
