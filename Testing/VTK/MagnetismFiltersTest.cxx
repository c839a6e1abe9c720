// SPDX-License-Identifier: BSD-3-Clause
#include "VTK/ReaderTest.h"
#include "vtkAverageMagnetization.h"
#include "vtkOVFReader.h"
#include "vtkSkyrmionNumber.h"
#include "vtkVectorArrows.h"

#include <vtkCellData.h>
#include <vtkMath.h>
#include <vtkPointData.h>
#include <vtkTable.h>

#include <numeric>

namespace fieldreaders::test
{
class MagnetismFilters : public Readers
{
public:
  /// Two layers of a texture whose core points down and which winds so often: its charge is
  /// -winding.
  vtkOVFReader* Skyrmion(int winding, int normal = 2)
  {
    const int u = (normal + 1) % 3;
    const int v = (normal + 2) % 3;
    Index3 cells{ 40, 40, 40 };
    cells[normal] = 2;
    Numbers values;
    ForEachIndex(Box::Of(cells),
      [&](const Index3& at)
      {
        const double x = static_cast<double>(at[u]) - 19.5;
        const double y = static_cast<double>(at[v]) - 19.5;
        const double polar = vtkMath::Pi() * std::max(0.0, 1 - std::hypot(x, y) / 16);
        Vector3 m{};
        m[u] = std::sin(polar) * std::cos(winding * std::atan2(y, x));
        m[v] = std::sin(polar) * std::sin(winding * std::atan2(y, x));
        m[normal] = std::cos(polar);
        for (const double component : m)
        {
          values.push_back(8e5 * component);
        }
      });
    return Open<vtkOVFReader>("skyrmion.omf", OvfFile(OvfGrid(cells), Written(values)));
  }

  template <class Filter>
  vtkSmartPointer<Filter> Apply(vtkAlgorithm* source)
  {
    auto filter = vtkSmartPointer<Filter>::New();
    filter->SetInputConnection(source->GetOutputPort());
    Messages->Watch(filter);
    Messages->Watch(filter->GetExecutive());
    return filter;
  }
};

TEST_F(MagnetismFilters, SkyrmionNumberIsTheChargeOfEachLayerAlongAnyNormal)
{
  for (const int winding : { 1, -2 })
  {
    for (int normal = 0; normal < 3; ++normal)
    {
      const auto filter = Apply<vtkSkyrmionNumber>(Skyrmion(winding, normal));
      filter->SetNormal(normal);
      vtkDataSet* data = OutputOf(filter);
      EXPECT_THAT(ValuesOf(data->GetFieldData()->GetArray("Skyrmion number")),
        Pointwise(DoubleNear(1e-9), Numbers(2, -winding)))
        << normal;
      const Numbers density = ValuesOf(data->GetCellData()->GetArray("Skyrmion density"));
      EXPECT_NEAR(std::accumulate(density.begin(), density.end(), 0.0), -2 * winding, 1e-6);
    }
  }
}

TEST_F(MagnetismFilters, SkyrmionNumberTakesPointDataToo)
{
  vtkOVFReader* reader = Skyrmion(1);
  reader->SetValuesAt(vtkOVFReader::AT_POINTS);
  EXPECT_NEAR(OutputOf(Apply<vtkSkyrmionNumber>(reader))
                ->GetFieldData()
                ->GetArray("Skyrmion number")
                ->GetTuple1(0),
    -1, 1e-9);
}

TEST_F(MagnetismFilters, AnArrowIsCenteredOnItsSampleAndNoneStandsInEmptySpace)
{
  Numbers values(81, 0);
  values[39] = 5;
  const auto arrows =
    Apply<vtkVectorArrows>(Open("a.omf", OvfFile(OvfGrid({ 3, 3, 3 }), Written(values))));
  const Numbers bounds = BoundsOf(OutputOf(arrows));
  EXPECT_NEAR(bounds[0] + bounds[1], 3, 1e-5);
  EXPECT_THAT(bounds, testing::Each(DoubleNear(1.5, 0.6)));
  EXPECT_GT(bounds[1] - bounds[0], 1.5 * (bounds[3] - bounds[2]));
  EXPECT_THAT(OutputOf(arrows)->GetPointData()->GetArray("Color wheel")->GetTuple3(0)[0], 255);
}

TEST_F(MagnetismFilters, HalfAsManyArrowsAlongAnAxisAreAQuarterOnAFilm)
{
  const auto arrows = Apply<vtkVectorArrows>(Skyrmion(1));
  arrows->SetArrowsAlongLongestAxis(10);
  const vtkIdType points = OutputOf(arrows)->GetNumberOfPoints();
  EXPECT_GT(points, 0);
  arrows->SetArrowsAlongLongestAxis(5);
  EXPECT_EQ(4 * OutputOf(arrows)->GetNumberOfPoints(), points);
}

TEST_F(MagnetismFilters, ArrowsThinOutAnyMesh)
{
  for (const std::string name : { "ovf/ball_points.omf", "avs/bend.fld" })
  {
    const auto arrows = Apply<vtkVectorArrows>(OpenPath(FIELDREADERS_DATA + name));
    const vtkIdType points = OutputOf(arrows)->GetNumberOfPoints();
    arrows->SetArrowsAlongLongestAxis(4);
    EXPECT_THAT(OutputOf(arrows)->GetNumberOfPoints(), AllOf(testing::Gt(0), testing::Lt(points)))
      << name;
  }
}

TEST_F(MagnetismFilters, AverageLeavesOutEmptyCells)
{
  const auto average = Apply<vtkAverageMagnetization>(
    Open("a.omf", OvfFile(OvfGrid({ 3, 1, 1 }), "8 0 0\n0 0 0\n0 0 -8\n")));
  average->Update();
  EXPECT_EQ(average->GetOutput()->GetValueByName(0, "mx").ToDouble(), 0.5);
  EXPECT_EQ(average->GetOutput()->GetValueByName(0, "mz").ToDouble(), -0.5);
}

TEST_F(MagnetismFilters, SayWhatTheirInputLacks)
{
  vtkFieldFileReader* scalar = Open("a.ovf", OvfFrame(7, ""));
  Apply<vtkVectorArrows>(scalar)->Update();
  Apply<vtkSkyrmionNumber>(scalar)->Update();
  Apply<vtkAverageMagnetization>(scalar)->Update();
  Apply<vtkSkyrmionNumber>(Open("a.svf", "0 0 0 1 2 3\n"))->Update();
  EXPECT_THAT(Messages->Errors,
    ElementsAre(HasSubstr("vector"), HasSubstr("vector"), HasSubstr("vector"), HasSubstr("grid")));
}
}
