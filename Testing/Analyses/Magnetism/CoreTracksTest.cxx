// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Magnetism/Textures.h"

namespace fieldreaders::test
{
class CoreTracking : public TextureTest
{
public:
  /// A film with a skyrmion of radius 4 at each center.
  void AddSkyrmions(const std::vector<Vector3>& centers)
  {
    AddFrame({ 60, 32, 1 },
      [&](const Vector3& place)
      {
        Vector3 nearest{ 1e2, 0, 0 };
        for (const Vector3& center : centers)
        {
          const Vector3 offset = Difference(place, center);
          nearest = LengthOf(offset) < LengthOf(nearest) ? offset : nearest;
        }
        return SkyrmionAt(nearest, 4);
      });
  }

  void Track(const Settings& settings = {}) { Table = Run("CoreTracks", settings); }
  Numbers Column(const std::string& name) const { return ValuesOf(Table.points.arrays, name); }

  DataSet Table;
};

TEST_F(CoreTracking, AMovingSkyrmionHasItsPlaceRadiusAndVelocity)
{
  for (const double frame : { 0, 1, 2 })
  {
    AddSkyrmions({ { 15.2 + 3.3 * frame, 16 - 0.7 * frame, 0 } });
  }
  Track();
  EXPECT_THAT(Column("Time (ns)"), Pointwise(DoubleNear(1e-12), Numbers{ 0, 0.1, 0.2 }));
  EXPECT_THAT(Column("x"), Pointwise(DoubleNear(0.02), Numbers{ 15.2, 18.5, 21.8 }));
  EXPECT_THAT(Column("y"), Pointwise(DoubleNear(0.02), Numbers{ 16, 15.3, 14.6 }));
  EXPECT_THAT(Column("Radius"), testing::Each(DoubleNear(4, 0.05)));
  EXPECT_THAT(Column("vx (m/s)"), testing::Each(DoubleNear(33, 0.3)));
  EXPECT_THAT(Column("vy (m/s)"), testing::Each(DoubleNear(-7, 0.3)));
  EXPECT_THAT(Column("Polarity"), testing::Each(-1));
  EXPECT_EQ(Table.paths->Count(Centering::Cell), 2);
  EXPECT_GT(Table.paths->Bounds()[0][2], 1) << "above the film";
  for (const char* valuesAt : { "Cells", "Points" })
  {
    const DataSet shared = RunOnRanks("CoreTracks", { { "ValuesAt", valuesAt } });
    EXPECT_THAT(ValuesOf(shared.points.arrays, "x"), Pointwise(DoubleNear(1e-9), Column("x")));
  }
  EXPECT_TRUE(CanAbort("CoreTracks"));
}

TEST_F(CoreTracking, CoresKeepTheirNumbersWhileOthersAppearAndVanish)
{
  AddSkyrmions({ { 9, 8, 0 }, { 50, 24, 0 } });
  AddSkyrmions({ { 17, 8, 0 }, { 49, 24, 0 } });
  AddSkyrmions({ { 25, 8, 0 }, { 9, 24, 0 } });
  AddSkyrmions({ { 33, 8, 0 }, { 10, 24, 0 } });
  Track();
  EXPECT_THAT(Column("Core"), ElementsAre(0, 0, 0, 0, 1, 1, 2, 2));
  EXPECT_THAT(Column("x"), Pointwise(DoubleNear(0.05), Numbers{ 9, 17, 25, 33, 50, 49, 9, 10 }));
}

TEST_F(CoreTracking, ACirclingVortexInADiscIsFoundEvenOnACoarseGrid)
{
  for (const auto& [width, tolerance] : { std::pair(2.0, 0.03), std::pair(0.6, 0.25) })
  {
    Frames.clear();
    Numbers xs;
    Numbers ys;
    for (int frame = 0; frame < 9; ++frame)
    {
      xs.push_back(16 + 5 * std::cos(0.8 * frame));
      ys.push_back(16 + 5 * std::sin(0.8 * frame));
      AddFrame({ 32, 32, 3 },
        [&, core = width](const Vector3& place)
        {
          const bool isInDisc = std::hypot(place[0] - 16, place[1] - 16) < 16;
          return Moved(
            {}, VortexAt(Difference(place, { xs.back(), ys.back(), 0 }), core), isInDisc ? -1 : 0);
        });
    }
    Track();
    EXPECT_THAT(Column("x"), Pointwise(DoubleNear(tolerance), xs));
    EXPECT_THAT(Column("y"), Pointwise(DoubleNear(tolerance), ys));
    EXPECT_THAT(Column("Radius"), testing::Each(testing::IsNan()));
    EXPECT_THAT(Column("Core"), testing::Each(0));
    EXPECT_THAT(Column("Polarity"), testing::Each(-1));
    EXPECT_THAT(Column("Layer"), testing::Each(1));
  }
}

TEST_F(CoreTracking, AVortexAndAnAntivortexAreToldApart)
{
  for (const double gap : { 9.3, 7.1 })
  {
    AddFrame({ 40, 20, 1 },
      [&](const Vector3& place)
      {
        const Vector3 a = VortexAt(Difference(place, { 20 - gap, 10, 0 }), 2, 1);
        const Vector3 b = VortexAt(Difference(place, { 20 + gap, 10, 0 }), 2, -1);
        return FromAngles(std::acos(a[2] + b[2]), std::atan2(a[1], a[0]) + std::atan2(b[1], b[0]));
      });
  }
  Track();
  EXPECT_THAT(Column("Winding"), ElementsAre(1, 1, -1, -1));
  EXPECT_THAT(Column("x"), Pointwise(DoubleNear(0.05), Numbers{ 10.7, 12.9, 29.3, 27.1 }));
}

TEST_F(CoreTracking, ASkyrmioniumInNoiseIsOneCore)
{
  Dice dice(2);
  for (const double x : { 20.3, 22.6 })
  {
    AddFrame({ 44, 40, 1 },
      [&](const Vector3& place)
      {
        const Vector3 offset = Difference(place, { x, 20, 0.5 });
        const double polar =
          std::acos(SkyrmionAt(offset, 4)[2]) + std::acos(SkyrmionAt(offset, 13)[2]);
        return Normalized(Moved(FromAngles(polar, std::atan2(offset[1], offset[0])),
          { dice.Real(-1, 1), dice.Real(-1, 1), dice.Real(-1, 1) }, 0.15));
      });
  }
  Track();
  EXPECT_THAT(Column("x"), Pointwise(DoubleNear(0.15), Numbers{ 20.3, 22.6 }));
  EXPECT_THAT(Column("Radius"), testing::Each(DoubleNear(4, 0.2)));
  EXPECT_THAT(Column("Polarity"), testing::Each(1));
}

TEST_F(CoreTracking, EachFilmOfAStackIsSearchedUnlessALayerIsChosen)
{
  for (const double x : { 10, 11 })
  {
    AddFrame({ 22, 22, 4 },
      [&](const Vector3& place)
      {
        const double sign = std::array{ 1, 0, 1, -1 }[static_cast<std::size_t>(place[2])];
        return Moved({}, SkyrmionAt(Difference(place, { x, 11, 0 }), 4), sign);
      });
  }
  Track();
  EXPECT_THAT(Column("Layer"), ElementsAre(0, 0, 2, 2, 3, 3));
  EXPECT_THAT(Column("Polarity"), ElementsAre(-1, -1, -1, -1, 1, 1));
  Track({ { "Layer", "3" } });
  EXPECT_THAT(Column("Layer"), ElementsAre(3, 3));
  EXPECT_THAT(Refusal("CoreTracks", { { "Layer", "4" } }), HasSubstr("from 0 to 3"));

  const DataSet charges = Run("SkyrmionNumber");
  EXPECT_NEAR(charges.FieldNumber("Skyrmion number of layer 3").value_or(0), 1, 0.01);
  EXPECT_FALSE(charges.FieldNumber("Skyrmion number of layer 1"));
}

TEST_F(CoreTracking, AFilmMayStandOnItsEdge)
{
  for (const double z : { 10, 12 })
  {
    AddFrame({ 20, 1, 24 },
      [&](const Vector3& place)
      {
        const Vector3 m = SkyrmionAt({ place[2] - z, place[0] - 9, 0 }, 3);
        return Vector3{ m[1], m[2], m[0] };
      });
  }
  Track();
  EXPECT_THAT(Column("x"), testing::Each(DoubleNear(9, 0.01)));
  EXPECT_THAT(Column("vz (m/s)"), testing::Each(DoubleNear(20, 0.1)));
  EXPECT_NEAR(Run("SkyrmionNumber").FieldNumber("Skyrmion number").value_or(0), -1, 0.01);
}

TEST_F(CoreTracking, SaysWhatItsInputLacks)
{
  AddSkyrmions({});
  EXPECT_THAT(Refusal("CoreTracks"), HasSubstr("Whole Run"));
  AddSkyrmions({});
  Track();
  EXPECT_THAT(Said(), ElementsAre(HasSubstr("no frame has")));
  AddFrame({ 60, 32, 1 }, [](const Vector3& /*place*/) { return Vector3{ std::nan(""), 0, 1 }; });
  EXPECT_THAT(Refusal("CoreTracks"), AllOf(HasSubstr("frame 2"), HasSubstr("NaN")));
}
}
