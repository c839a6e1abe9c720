// SPDX-License-Identifier: BSD-3-Clause
#include "VTK/ReaderTest.h"
#include "vtkAVSFieldReader.h"

#include <vtkCell.h>
#include <vtkCellData.h>
#include <vtkMath.h>
#include <vtkPointData.h>

namespace fieldreaders::test
{
namespace
{
/// The triple product of the edges at the first corner of a tetrahedron or hexahedron.
double Handedness(vtkCell* cell)
{
  const std::array<int, 3> neighbors =
    cell->GetCellType() == VTK_TETRA ? std::array{ 1, 2, 3 } : std::array{ 1, 3, 4 };
  Vector3 corner{};
  cell->GetPoints()->GetPoint(0, corner.data());
  std::array<Vector3, 3> edges{};
  for (int i = 0; i < 3; ++i)
  {
    vtkMath::Subtract(cell->GetPoints()->GetPoint(neighbors[i]), corner.data(), edges[i].data());
  }
  return vtkMath::Determinant3x3(edges[0].data(), edges[1].data(), edges[2].data());
}

std::string DxCells(const std::string& type, const Numbers& corners, int width)
{
  const Numbers cube{ 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 1, 0, 0, 1, 0, 1, 1, 1, 0, 1, 1, 1 };
  return Message(DxArray(1, cube, "shape 3", 3),
    DxArray(2, corners, Message("type int shape ", width), width),
    "attribute \"element type\" string \"", type, "\"\n", DxArray(3, Counting(8)), DxField());
}

Numbers CornersOf(vtkCell* cell)
{
  return { cell->GetPointIds()->begin(), cell->GetPointIds()->end() };
}
}

TEST_F(Readers, EverySampleGivesItsKindOfDataSet)
{
  for (const auto& [name, kind] :
    std::map<std::string, std::string>{ { "ovf/skyrmion.omf", "vtkImageData" },
      { "ovf/ball_points.omf", "vtkUnstructuredGrid" }, { "bov/plume.bov", "vtkImageData" },
      { "dx/potential.dx.gz", "vtkImageData" }, { "dx/skewed.dx", "vtkStructuredGrid" },
      { "dx/tetrahedra.dx", "vtkUnstructuredGrid" }, { "avs/ripples.fld", "vtkImageData" },
      { "avs/quantum_dot.fld", "vtkRectilinearGrid" }, { "avs/bend.fld", "vtkUnstructuredGrid" } })
  {
    vtkDataSet* data = OutputOf(OpenPath(FIELDREADERS_DATA + name));
    EXPECT_EQ(data->GetClassName(), kind) << name;
    EXPECT_GT(data->GetNumberOfCells(), 0) << name;
    EXPECT_EQ(data->CheckAttributes(), 0) << name;
  }
  EXPECT_THAT(Messages->Errors, IsEmpty());
  EXPECT_THAT(Messages->Warnings, IsEmpty());
}

TEST_F(Readers, QuadsAndCubesGoRoundTheirFaces)
{
  EXPECT_THAT(CornersOf(OutputOf(Open("a.dx", DxCells("quads", Counting(4), 4)))->GetCell(0)),
    ElementsAre(0, 1, 3, 2));
  EXPECT_THAT(CornersOf(OutputOf(Open("b.dx", DxCells("cubes", Counting(8), 8)))->GetCell(0)),
    ElementsAre(0, 4, 6, 2, 1, 5, 7, 3));
}

TEST_F(Readers, ListedCellsHavePositiveVolume)
{
  for (const std::string& file : { DxCells("tetrahedra", { 0, 1, 2, 4, 0, 2, 1, 4 }, 4),
         DxCells("cubes", { 0, 1, 2, 3, 4, 5, 6, 7, 4, 5, 6, 7, 0, 1, 2, 3 }, 8) })
  {
    vtkDataSet* data = OutputOf(Open("a.dx", file));
    EXPECT_EQ(Handedness(data->GetCell(0)), 1);
    EXPECT_EQ(Handedness(data->GetCell(1)), 1);
  }
}

TEST_F(Readers, AVertexIndexOutOfRangeIsAnError)
{
  for (const double index : { -1, 8 })
  {
    EXPECT_EQ(OutputOf(Open("a.dx", DxCells("lines", { 0, index }, 2)))->GetNumberOfCells(), 0);
    EXPECT_THAT(std::exchange(Messages->Errors, {}), ElementsAre(HasSubstr("out of range")));
  }
}

TEST_F(Readers, ALeftHandedSkewedGridIsTurnedWithItsValues)
{
  vtkDataSet* data = OutputOf(Open("a.dx",
    Replaced(DxGrid({ 2, 2, 2 }), "delta 0 1 0", "delta 1 -1 0") + DxArray(3, Counting(8)) +
      DxField()));
  EXPECT_EQ(Handedness(data->GetCell(0)), 1);
  for (int i = 0; i < 8; ++i)
  {
    const double* at = data->GetPoint(i);
    EXPECT_EQ(
      data->GetPointData()->GetScalars()->GetTuple1(i), 4 * (at[0] + at[1]) - 2 * at[1] + at[2]);
  }
}

TEST_F(Readers, AnIrregularLatticeGivesTheCellsOfItsLongAxes)
{
  for (const auto& [points, type] : std::map<Index3, int>{ { { 2, 2, 2 }, VTK_HEXAHEDRON },
         { { 2, 1, 2 }, VTK_QUAD }, { { 1, 2, 1 }, VTK_LINE }, { { 1, 1, 1 }, VTK_VERTEX } })
  {
    Numbers body(Product(points), 1);
    for (int axis = 0; axis < 3; ++axis)
    {
      ForEachIndex(
        Box::Of(points), [&](const Index3& at) { body.push_back(-static_cast<double>(at[axis])); });
    }
    auto* reader = Open<vtkAVSFieldReader>("a.fld",
      AvsHeader(points, "field=irregular data=float") + "\f\f" + Floats(body, ByteOrder::Big));
    reader->SetByteOrder(vtkAVSFieldReader::BIG_ENDIAN_ORDER);
    EXPECT_EQ(OutputOf(reader)->GetCellType(0), type);
    for (const int output :
      { vtkAVSFieldReader::UNSTRUCTURED_GRID, vtkAVSFieldReader::STRUCTURED_GRID })
    {
      reader->SetIrregularAs(output);
      EXPECT_EQ(OutputOf(reader)->GetNumberOfCells(), 1);
      EXPECT_TRUE(type != VTK_HEXAHEDRON || Handedness(OutputOf(reader)->GetCell(0)) == 1)
        << output;
    }
  }
}

TEST_F(Readers, InvalidPositionsAreHiddenAndKeepTheirValues)
{
  vtkDataSet* data = OutputOf(Open("a.dx",
    DxGrid({ 3, 1, 1 }) + DxArray(3, { 4, 5, 6 }) + DxArray(4, { 2 }, "type int") +
      "attribute \"ref\" string \"positions\"\n" + DxField() +
      "component \"invalid positions\" 4\n"));
  EXPECT_THAT(ValuesOf(data->GetPointData()->GetArray("vtkGhostType")),
    ElementsAre(0, 0, vtkDataSetAttributes::HIDDENPOINT));
  EXPECT_THAT(ValuesOf(data->GetPointData()->GetScalars()), ElementsAre(4, 5, 6));
}

TEST_F(Readers, TrianglesKeepTheirOrder)
{
  vtkDataSet* data = OutputOf(Open("a.dx", DxCells("triangles", { 2, 1, 0 }, 3)));
  EXPECT_EQ(data->GetCellType(0), VTK_TRIANGLE);
  EXPECT_THAT(CornersOf(data->GetCell(0)), ElementsAre(2, 1, 0));
}
}
