// SPDX-License-Identifier: BSD-3-Clause
#include "Model/Vectors.h"
#include "Support/EngineTest.h"

namespace fieldreaders::test
{
class Molecules : public EngineTest
{
public:
  /// Atoms of one radius at y = z = 5, and a map from 0 to 10 whose value is x.
  std::vector<Operand> AtomsAndMap(const Numbers& xs, double radius) const
  {
    std::string text;
    for (const double x : xs)
    {
      text += Message(
        "ATOM 1 C ", x < 5 ? "ALA" : "GLY", " 1 ", x, " 5 5 ", x < 5 ? -1 : 1, " ", radius, "\n");
    }
    std::vector<Operand> inputs(2);
    inputs[0].data = DataOf(Write("a.pqr", text));
    inputs[1].data = ImageOf({ 2, 2, 2 }, Centering::Point, { 0, 10, 0, 10, 0, 10, 0, 10 });
    inputs[1].data.spacing = { 10, 10, 10 };
    return inputs;
  }
};

TEST_F(Molecules, TwoAtomsExcludeTwoCapsAndTheNeckThatTheProbeRollsOver)
{
  constexpr double radius = 1.8;
  constexpr double probe = 1.4;
  constexpr double half = 2;
  const DataSet surface =
    Analyze("MolecularSurface", { AtomsAndMap({ 5 - half, 5 + half }, radius)[0] },
      { { "Surface", "Solvent excluded" }, { "GridSpacing", "0.2" } });
  double area = 0;
  double volume = 0;
  std::vector<std::int64_t> corners;
  for (std::int64_t cell = 0; cell < surface.Count(Centering::Cell); ++cell)
  {
    surface.CornersOf(cell, corners);
    const Vector3 first = surface.PointAt(corners[0]);
    const Vector3 normal = Cross(Difference(surface.PointAt(corners[1]), first),
      Difference(surface.PointAt(corners[2]), first));
    area += LengthOf(normal) / 2;
    volume += Dot(first, normal) / 6;
  }

  // The probe's center circles the axis at `orbit`, and touches the atoms at x = ±`neck`.
  const double angle = std::asin(half / (radius + probe));
  const double orbit = (radius + probe) * std::cos(angle);
  const double neck = probe * std::sin(angle);
  const double cap = radius * (1 + std::sin(angle));
  EXPECT_NEAR(area / (4 * Pi * (radius * cap + probe * (orbit * angle - neck))), 1, 0.01);
  const double ofNeck = neck * (orbit * orbit + probe * probe - neck * neck / 3) -
    orbit * probe * (neck * std::cos(angle) + probe * angle);
  EXPECT_NEAR(volume / (2 * Pi * (cap * cap * (radius - cap / 3) + ofNeck)), 1, 0.015);

  const Numbers charges = ValuesOf(surface.points.arrays, "Charge");
  const Strings residues = TextsOf(surface.points.arrays, "Residue name");
  for (std::int64_t point = 0; point < surface.positions.count; ++point)
  {
    ASSERT_GT(charges[point] * (surface.PointAt(point)[0] - 5), -0.2);
    ASSERT_EQ(residues[point], charges[point] < 0 ? "ALA" : "GLY");
  }
}

TEST_F(Molecules, ThePotentialIsTakenOutsideTheSurface)
{
  const DataSet surface = Analyze("MolecularPotential", AtomsAndMap({ 5 }, 2), {}, Work);
  const Numbers values = ValuesOf(surface.points.arrays, "f");
  ASSERT_GT(values.size(), 100U);
  for (std::int64_t point = 0; point < surface.positions.count; ++point)
  {
    ASSERT_NEAR(values[point], 5 + (surface.PointAt(point)[0] - 5) * (2 + 1.4) / 2, 0.15);
  }
  EXPECT_THAT(Said(), IsEmpty());
}

TEST_F(Molecules, OffTheMapThePotentialIsNanWithAWarning)
{
  const DataSet atoms =
    Analyze("MolecularPotential", AtomsAndMap({ 2.5, 11 }, 2), { { "On", "Atoms" } }, Work);
  EXPECT_THAT(ValuesOf(atoms.points.arrays, "f"), ElementsAre(2.5, testing::IsNan()));
  EXPECT_THAT(TextsOf(atoms.points.arrays, "Residue name"), ElementsAre("ALA", "GLY"));
  EXPECT_THAT(Said(), ElementsAre(HasSubstr("does not reach 1 of the 2 atoms")));
}
}
