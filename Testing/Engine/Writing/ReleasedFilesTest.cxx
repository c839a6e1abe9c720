// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Writing/Saving.h"

namespace fieldreaders::test
{
// The files in Saved/VERSION are as that release wrote them. Never make them again.
namespace
{
std::string SavedBy02(const std::string& name)
{
  return FIELDREADERS_DATA "../Testing/Engine/Writing/Saved/0.2/" + name;
}
}

TEST_F(Saving, StatesThatRelease02SavedOpenWhole)
{
  for (const char* name : { "binary4.ovf", "binary8.omf", "text.ovf" })
  {
    const DataSet state = DataOf(SavedBy02(name));
    EXPECT_THAT(ValuesOf(state.cells.arrays, "m_full"), ElementsAre(8, 0, 0, 0, -8, 0.5)) << name;
    EXPECT_EQ(FirstArray(state).unit, "A/m");
    EXPECT_EQ(state.spacing, (Vector3{ 5, 5, 5 }));
    EXPECT_EQ(state.FieldNumber(fieldnames::Time), 1e-9);
  }
  Reader run = ReaderOf({ SavedBy02("series_000000.ovf") }, { { "WholeRun", "1" } });
  EXPECT_THAT(run.GetMetadata().times, ElementsAre(1e-9, 2e-9));
  EXPECT_EQ(FirstArray(DataOf(run, 1)).At(0), 16);
}

TEST_F(Saving, MapsThatRelease02SavedOpenWhole)
{
  for (const std::string name : { "map.dx", "map.dx.gz", "map.dxbin", "map.oef" })
  {
    const DataSet map = DataOf(
      SavedBy02(name), name == "map.oef" ? Settings{ { "ValuesAt", "Points" } } : Settings());
    EXPECT_THAT(
      ValuesOf(map.points.arrays, "\xCE\x94\xCF\x86 (kT/e)"), ElementsAre(0, 1, 2, 3, 4, 5, 6, 7))
      << name;
    EXPECT_EQ(map.origin, (Vector3{ -1, 0, 1 }));
    EXPECT_EQ(map.spacing, (Vector3{ 0.5, 1, 2 }));
  }
}
}
