// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Magnetism/Textures.h"

namespace fieldreaders::test
{
class VolumeTextures : public TextureTest
{
public:
  void AddHopfion(int winding)
  {
    Frames.clear();
    AddFrame({ 28, 27, 26 },
      [&](const Vector3& place)
      {
        const Vector3 offset = Difference(place, { 14, 13.4, 13 });
        return LengthOf(offset) < 15 ? HopfionAt(offset, 12.5, winding) : Vector3{};
      });
  }

  /// A skyrmion tube of radius 5 through a cylinder whose other cells are empty.
  void AddTube()
  {
    AddFrame({ 30, 30, 24 },
      [](const Vector3& place)
      {
        const Vector3 offset = Difference(place, { 15.2, 15, place[2] });
        return LengthOf(offset) < 14 ? Moved({}, SkyrmionAt(offset, 5), -1) : Vector3{};
      });
  }

  static double IndexIn(const DataSet& result)
  {
    return result.FieldNumber("Hopf index").value_or(99);
  }
};

TEST_F(VolumeTextures, TheHopfIndexIsTheLinkingNumber)
{
  for (const int winding : { 1, 2, -1 })
  {
    AddHopfion(winding);
    EXPECT_NEAR(IndexIn(Run("HopfIndex")), winding, 0.03);
  }
  EXPECT_THAT(Said(), testing::IsEmpty());
  EXPECT_NEAR(IndexIn(RunOnRanks("HopfIndex")), IndexIn(Run("HopfIndex")), 1e-12);
  EXPECT_TRUE(CanAbort("HopfIndex"));
}

TEST_F(VolumeTextures, ATubeThatReachesTheBoundaryHasNoHopfIndex)
{
  AddTube();
  Run("HopfIndex");
  EXPECT_THAT(Said(), ElementsAre(AllOf(HasSubstr("boundary"), HasSubstr("in 2 places"))));
}

TEST_F(VolumeTextures, TheContourOfAHopfionIsOneClosedTorusOnAnyThreadsAndRanks)
{
  AddHopfion(1);
  const DataSet torus = Run("MagnetizationContour");
  EXPECT_GT(torus.positions.count, 500);
  // Euler's V - E + F is 0, and each edge has two faces.
  EXPECT_EQ(2 * torus.positions.count, torus.Count(Centering::Cell));
  EXPECT_EQ(ValuesOf(RunOnRanks("MagnetizationContour").positions), ValuesOf(torus.positions));
  const SmallThresholds threaded;
  EXPECT_EQ(ValuesOf(Run("MagnetizationContour").positions), ValuesOf(torus.positions));
}

TEST_F(VolumeTextures, TheContourOfATubeIsItsWallAndEmptyCellsAddNone)
{
  AddTube();
  const DataSet wall = Run("MagnetizationContour");
  EXPECT_THAT(ValuesOf(wall.fieldData, "Direction"), ElementsAre(0, 0, -1));
  ASSERT_GT(wall.positions.count, 0);
  for (std::int64_t point = 0; point < wall.positions.count; ++point)
  {
    const Vector3 place = wall.PointAt(point);
    const Vector3 offset = Difference(place, { 15.2, 15, place[2] });
    ASSERT_NEAR(LengthOf(offset), 5, 0.05);
    ASSERT_NEAR(Dot(FindArray(wall.points.arrays, "m")->VectorAt(point), offset), -5, 0.05);
    ASSERT_NEAR(Dot(FindArray(wall.points.arrays, "Normals")->VectorAt(point), offset), 5, 0.1);
  }
  EXPECT_TRUE(CanAbort("MagnetizationContour"));
}

TEST_F(VolumeTextures, ALevelNearOneGivesThePreimageOfADirection)
{
  AddTube();
  const DataSet tube =
    Run("MagnetizationContour", { { "Direction", "0 -3 0" }, { "Level", "0.95" } });
  const auto [low, high] = tube.Bounds();
  EXPECT_THAT(
    Moved({}, Moved(low, high), 0.5), Pointwise(DoubleNear(0.2), Numbers{ 15.2, 20, 12 }));
  EXPECT_NEAR(FindArray(tube.points.arrays, "m")->At(0, 1), -0.95, 1e-6);
}

TEST_F(VolumeTextures, SayWhatTheirInputLacks)
{
  for (const auto& [layers, m, cause] : { std::tuple(1, 1.0, "film"),
         std::tuple(3, 0.0, "zero everywhere"), std::tuple(3, std::nan(""), "NaN") })
  {
    Frames.clear();
    AddFrame({ 3, 3, layers }, [z = m](const Vector3& /*place*/) { return Vector3{ 0, 0, z }; });
    EXPECT_THAT(Refusal("HopfIndex"), HasSubstr(cause));
    EXPECT_THAT(Refusal("MagnetizationContour"), HasSubstr(cause));
  }
}

TEST_F(VolumeTextures, TheSkyrmionNumberOfAnyDirectionsIsThatOfTheFormula)
{
  Dice dice(3);
  const Index3 counts{ 9, 40, 2 };
  std::vector<Vector3> m;
  AddFrame(counts,
    [&](const Vector3& /*place*/)
    {
      const Vector3 any = Normalized({ dice.Real(-1, 1), dice.Real(-1, 1), dice.Real(-1, 1) });
      return m.emplace_back(dice.Real(0, 1) < 0.1 ? Vector3{} : any);
    });
  Numbers expected;
  ForEachIndex(Box::Of(counts),
    [&](const Index3& index)
    {
      const auto at = [&](const Index3& step)
      {
        const Index3 other = Offset(index, step);
        return Box::Of(counts).Contains(other) ? m[FlatIndex(other, counts)] : Vector3{};
      };
      const std::array round{ at({ 1, 0, 0 }), at({ 0, 1, 0 }), at({ -1, 0, 0 }),
        at({ 0, -1, 0 }) };
      double sum = 0;
      int triangles = 0;
      for (std::size_t side = 0; side < 4; ++side)
      {
        const auto [a, b, c] = std::array{ at({}), round[side], round[(side + 1) % 4] };
        if (Dot(a, a) * Dot(b, b) * Dot(c, c) > 0)
        {
          sum += std::atan2(Dot(a, Cross(b, c)), 1 + Dot(a, b) + Dot(b, c) + Dot(c, a)) / Pi;
          ++triangles;
        }
      }
      expected.push_back(sum / std::max(triangles, 1));
    });
  const SmallThresholds threaded;
  for (const bool isWide : { false, true })
  {
    GetTuning().usesAvx2 = isWide;
    EXPECT_THAT(ValuesOf(Run("SkyrmionNumber").cells.arrays, "Skyrmion density"),
      Pointwise(DoubleNear(1e-10), expected));
  }
  EXPECT_THAT(ValuesOf(RunOnRanks("SkyrmionNumber").fieldData, "Skyrmion number"),
    Pointwise(DoubleNear(1e-10), ValuesOf(Run("SkyrmionNumber").fieldData, "Skyrmion number")));
}
}
