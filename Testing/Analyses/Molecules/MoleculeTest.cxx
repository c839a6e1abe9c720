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
    Reader reader = ReaderOf({ Write("a.pqr", text) });
    Request request = reader.DefaultRequest();
    request.arrays["Residue name"] = true;
    inputs[0].data = reader.Read(request, {}).blocks.front();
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

TEST_F(Molecules, TheFinestOfSeveralFocusingGridsHoldsInAnyOrder)
{
  std::vector<Operand> inputs = AtomsAndMap({ 2.5, 7 }, 2);
  DataSet fine = ImageOf({ 2, 2, 2 }, Centering::Point, Numbers(8, -1));
  fine.origin = { 6, 4, 4 };
  fine.spacing = { 2, 2, 2 };
  inputs[1].otherBlocks = { fine };
  for (int order = 0; order < 2; ++order)
  {
    const DataSet atoms = Analyze("MolecularPotential", inputs, { { "On", "Atoms" } });
    EXPECT_THAT(ValuesOf(atoms.points.arrays, "f"), ElementsAre(2.5, -1));
    std::swap(inputs[1].data, inputs[1].otherBlocks.front());
  }

  Numbers onRanks;
  OnRanks(2,
    [&](const Job& job)
    {
      std::vector<Operand> own(2);
      own[0] = job.ranks.index == 0 ? inputs[0] : Operand();
      own[1].data = job.ranks.index == 0 ? inputs[1].data : fine;
      const DataSet atoms = Analyze("MolecularPotential", own, { { "On", "Atoms" } }, job);
      if (job.ranks.index == 0)
      {
        onRanks = ValuesOf(atoms.points.arrays, "f");
      }
    });
  EXPECT_THAT(onRanks, ElementsAre(2.5, -1));
}

TEST_F(Molecules, ScalarsChoosesTheArrayOfTheMap)
{
  std::vector<Operand> inputs = AtomsAndMap({ 2.5 }, 2);
  inputs[1].data.cells.Add(Work.NewNumbers("Density", { 42 }));
  const auto onAtoms = [&](const std::string& name) {
    return Analyze("MolecularPotential", inputs, { { "On", "Atoms" }, { "Scalars", name } });
  };
  EXPECT_THAT(ValuesOf(onAtoms("Automatic").points.arrays, "f"), ElementsAre(2.5));
  EXPECT_THAT(ValuesOf(onAtoms("Density").points.arrays, "Density"), ElementsAre(42));
  EXPECT_THAT(ErrorOf([&] { onAtoms("Missing"); }), HasSubstr("Missing"));
}

TEST_F(Molecules, ALinearPotentialIsExactInCellsOfEveryShape)
{
  // A warped box, whose corners are in the order of a grid.
  const Numbers positions{ 0, 0, 0, 19, 1, 0, -1, 20, 1, 22, 23, -2, 0, 1, 21, 20, -2, 19, 1, 18,
    20, 17, 19, 24 };
  Numbers values;
  for (std::size_t i = 0; i < positions.size(); i += 3)
  {
    values.push_back(positions[i] + 2 * positions[i + 1] - positions[i + 2]);
  }
  std::vector<Operand> inputs = AtomsAndMap({ 2.5, 6, 30 }, 2);
  DataSet& map = inputs[1].data = ImageOf({ 2, 2, 2 }, Centering::Point, values);
  map.kind = MeshKind::StructuredGrid;
  map.positions = Work.NewNumbers("", positions, 3);
  const auto potentials = [&]
  {
    return ValuesOf(
      Analyze("MolecularPotential", inputs, { { "On", "Atoms" } }).points.arrays, "f");
  };
  const auto areExact = ElementsAre(DoubleNear(7.5, 1e-8), DoubleNear(11, 1e-8), testing::IsNan());
  EXPECT_THAT(potentials(), areExact);

  const auto indices = [&](const std::vector<std::int32_t>& list)
  {
    DataArray array = Work.NewArray(ScalarType::Int32, 1, list.size());
    std::copy(list.begin(), list.end(), array.Values<std::int32_t>());
    return array;
  };
  const auto setCell = [&](const std::vector<std::int32_t>& corners) {
    map.cellLists = { { indices({ 0, static_cast<int>(corners.size()) }), indices(corners) } };
  };
  map.kind = MeshKind::UnstructuredGrid;
  for (const std::vector<std::int32_t>& corners : { std::vector{ 0, 1, 2, 4 }, { 0, 1, 3, 2, 4 },
         { 0, 1, 2, 4, 5, 6 }, { 0, 1, 3, 2, 4, 5, 7, 6 } })
  {
    setCell(corners);
    EXPECT_THAT(potentials(), areExact) << corners.size() << " corners";
  }
  setCell({ 0, 1, 2 });
  EXPECT_THAT(ErrorOf(potentials), HasSubstr("fills a volume"));
}
}
