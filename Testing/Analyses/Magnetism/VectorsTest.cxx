// SPDX-License-Identifier: BSD-3-Clause
#include "Model/Vectors.h"
#include "Support/EngineTest.h"

namespace fieldreaders::test
{
using VectorFields = EngineTest;

TEST_F(VectorFields, RanksOnThreadsGiveTheSerialAverageAndArrowsOnEveryMesh)
{
  Dice dice(1);
  const Index3 counts{ 7, 5, 4 };
  Numbers vectors;
  Numbers positions(420);
  Vector3 sum{};
  double lengths = 0;
  for (int i = 0; i < 140; ++i)
  {
    const Vector3 vector{ dice.Real(-1, 2), dice.Real(-1, 1), dice.Real(0, 3) };
    vectors.insert(vectors.end(), vector.begin(), vector.end());
    sum = Moved(sum, vector);
    lengths += LengthOf(vector);
    for (int axis = 0; axis < 3; ++axis)
    {
      positions[140 * axis + i] = static_cast<double>(IndexAt(i, counts)[axis]) + dice.Real(0, 0.3);
    }
  }
  for (const auto& [field, coordinates, as] :
    std::vector<std::tuple<std::string, Numbers, std::string>>{
      { "uniform", {}, "Structured grid" }, { "rectilinear", Counting(16), "Structured grid" },
      { "irregular", positions, "Structured grid" },
      { "irregular", positions, "Unstructured grid" } })
  {
    SCOPED_TRACE(Message(field, ", ", as));
    Write("a.fld",
      AvsHeader(counts, "veclen=3 data=double_le field=" + field) + "\f\f" + Doubles(vectors) +
        Floats(coordinates));
    const Settings settings{ { "IrregularAs", as } };
    std::vector<Numbers> arrowsOfCounts;
    for (const int count : { 1, 2, 5 })
    {
      DataSet average;
      std::vector<Numbers> arrows(count);
      OnRanks(count,
        [&](const Job& job)
        {
          Reader reader = ReaderOf({ Path("a.fld") }, settings);
          const Operand piece = OperandOf(reader, { job.ranks.index, count, 1 });
          arrows[job.ranks.index] =
            ValuesOf(Analyze("VectorArrows", { piece }, { { "ArrowsAlongLongestAxis", "3" } }, job)
                       .positions);
          const DataSet table = Analyze("AverageMagnetization", { piece }, {}, job);
          if (job.ranks.index == 0)
          {
            average = table;
          }
        });
      EXPECT_THAT(
        ValuesOf(average.points.arrays, "mz"), ElementsAre(DoubleNear(sum[2] / lengths, 1e-12)));
      Numbers& all = arrowsOfCounts.emplace_back();
      for (const Numbers& own : arrows)
      {
        all.insert(all.end(), own.begin(), own.end());
      }
      std::sort(all.begin(), all.end());
      EXPECT_TRUE(!all.empty() && all == arrowsOfCounts.front()) << count << " ranks";
    }
  }
}

TEST_F(VectorFields, AutomaticTakesTheActiveVectorsWhereverTheyLie)
{
  Operand input;
  input.data = ImageOf({ 2, 1, 1 }, Centering::Point, { 0, 1, 0, 0, 1, 0 });
  input.data.cells.arrays.push_back(Work.NewNumbers("other", { 1, 0, 0 }, 3));
  EXPECT_THAT(
    ValuesOf(Analyze("AverageMagnetization", { input }).points.arrays, "my"), ElementsAre(1));
}

TEST_F(VectorFields, TheAverageStaysWeightedWhenTheUnitVectorsAreActive)
{
  Operand input;
  input.data = ImageOf({ 2, 1, 1 }, Centering::Cell, { 3, 0, 0, 0, 1, 0 });
  input.data.cells.arrays.front().use = ArrayUse::None;
  input.data.cells.Add(Work.NewNumbers(derived::UnitVector, { 1, 0, 0, 0, 1, 0 }, 3));
  const auto mx = [&](const Settings& settings)
  { return ValuesOf(Analyze("AverageMagnetization", { input }, settings).points.arrays, "mx"); };
  EXPECT_THAT(mx({}), ElementsAre(0.75));
  EXPECT_THAT(mx({ { "Vectors", "m" } }), ElementsAre(0.5));
}

TEST_F(VectorFields, EveryMagneticLayerOfAStackHasArrowsInSight)
{
  const std::set<Vector3> layers{ { 1, 0, 0 }, { 0, 1, 0 }, { -1, 0, 0 } };
  std::string values;
  for (const Vector3& m : layers)
  {
    values += Repeated(values.empty() ? "" : "0 0 0\n", 1600) +
      Repeated(Written({ m.begin(), m.end() }), 1600);
  }
  Reader reader = ReaderOf({ Write("a.omf", OvfFile(OvfGrid({ 40, 40, 5 }), values)) });
  const DataSet arrows =
    Analyze("VectorArrows", { OperandOf(reader) }, { { "ArrowsAlongLongestAxis", "4" } });
  std::set<Vector3> shown;
  for (std::int64_t point = 0; point < arrows.positions.count; ++point)
  {
    shown.insert(arrows.points.arrays.at(0).VectorAt(point));
  }
  EXPECT_EQ(shown, layers);
  EXPECT_GE(arrows.Bounds()[0][2], 5) << "above the stack";
  EXPECT_NE(FindArray(arrows.points.arrays, derived::Contrast), nullptr);
}
}
