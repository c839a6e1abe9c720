// SPDX-License-Identifier: BSD-3-Clause
#include "VTK/ReaderTest.h"
#include "vtkOVFReader.h"

#include <vtkCellData.h>
#include <vtkIdList.h>
#include <vtkImageData.h>
#include <vtkPartitionedDataSetCollection.h>
#include <vtkPointData.h>

#include <cmath>
#include <set>

namespace fieldreaders::test
{
namespace
{
/// Each cell that is no ghost, as the positions and values of its points and its own values.
void AddCells(vtkDataSet* data, std::multiset<Numbers>& cells)
{
  const vtkNew<vtkIdList> points;
  const auto append = [](Numbers& numbers, vtkDataArray* array, vtkIdType id)
  {
    if (array != nullptr && array->GetName() != std::string("vtkGhostType"))
    {
      numbers.push_back(array->GetComponent(id, 0));
    }
  };
  vtkDataArray* ghosts = data->GetCellData()->GetArray("vtkGhostType");
  for (vtkIdType cell = 0; cell < data->GetNumberOfCells(); ++cell)
  {
    if (ghosts != nullptr &&
      (static_cast<int>(ghosts->GetTuple1(cell)) & vtkDataSetAttributes::DUPLICATECELL) != 0)
    {
      continue;
    }
    Numbers numbers;
    data->GetCellPoints(cell, points);
    for (const vtkIdType point : *points)
    {
      // A corner that voxels share is computed from whichever comes first.
      std::transform(data->GetPoint(point), data->GetPoint(point) + 3, std::back_inserter(numbers),
        [](double x) { return std::round(x * 1e3); });
      append(numbers, data->GetPointData()->GetArray(0), point);
    }
    append(numbers, data->GetCellData()->GetArray(0), cell);
    cells.insert(numbers);
  }
}

std::multiset<Numbers> CellsInPieces(vtkFieldFileReader* reader, int pieces, int ghostLevels)
{
  std::multiset<Numbers> cells;
  for (int piece = 0; piece < pieces; ++piece)
  {
    reader->Modified();
    reader->UpdatePiece(piece, pieces, ghostLevels);
    AddCells(vtkDataSet::SafeDownCast(reader->GetOutput()), cells);
  }
  return cells;
}
}

TEST_F(Readers, PiecesHoldEachCellOnce)
{
  for (const std::string name : { "ovf/skyrmion.omf", "ovf/ball_points.omf", "dx/skewed.dx",
         "dx/tetrahedra.dx", "avs/quantum_dot.fld", "avs/bend.fld", "dx/helix.pqr" })
  {
    vtkFieldFileReader* reader = OpenPath(FIELDREADERS_DATA + name);
    const std::multiset<Numbers> whole = CellsInPieces(reader, 1, 0);
    EXPECT_FALSE(whole.empty()) << name;
    EXPECT_TRUE(CellsInPieces(reader, 3, 0) == whole) << name;
    EXPECT_TRUE(CellsInPieces(reader, 2, 1) == whole) << name;
  }
}

TEST_F(Readers, VoxelsComeInPiecesToo)
{
  auto* reader = OpenPath<vtkOVFReader>(FIELDREADERS_DATA "ovf/ball_points.omf");
  reader->SetIrregularAs(vtkOVFReader::VOXELS);
  const std::multiset<Numbers> whole = CellsInPieces(reader, 1, 0);
  EXPECT_GT(whole.size(), 100U);
  EXPECT_TRUE(CellsInPieces(reader, 3, 0) == whole);
  EXPECT_TRUE(CellsInPieces(reader, 3, 1) == whole);
  EXPECT_THAT(Messages->Errors, IsEmpty());
}

TEST_F(Readers, MorePiecesThanCellsLeaveSomeEmpty)
{
  EXPECT_EQ(CellsInPieces(Open("a.ovf", OvfFrame(7, "")), 4, 0).size(), 1U);
  EXPECT_EQ(CellsInPieces(Open("a.svf", "0 0 0 1 2 3\n"), 4, 0).size(), 1U);
  EXPECT_THAT(Messages->Errors, IsEmpty());
}

TEST_F(Readers, AnUnstructuredPieceHasOnlyThePointsThatItUses)
{
  for (const std::string name : { "dx/tetrahedra.dx", "avs/bend.fld" })
  {
    vtkFieldFileReader* reader = OpenPath(FIELDREADERS_DATA + name);
    reader->UpdatePiece(1, 3, 0);
    vtkDataSet* data = vtkDataSet::SafeDownCast(reader->GetOutput());
    std::set<vtkIdType> used;
    const vtkNew<vtkIdList> points;
    for (vtkIdType cell = 0; cell < data->GetNumberOfCells(); ++cell)
    {
      data->GetCellPoints(cell, points);
      used.insert(points->begin(), points->end());
    }
    EXPECT_GT(used.size(), 8U) << name;
    EXPECT_EQ(static_cast<vtkIdType>(used.size()), data->GetNumberOfPoints()) << name;
  }
}

TEST_F(Readers, AnUpdateExtentIsAllThatIsRead)
{
  Write("v.raw", Floats(Counting(27)));
  vtkFieldFileReader* reader = Open("a.bov", BovFile("v.raw", { 3, 3, 3 }));
  reader->UpdateExtent(std::array{ 1, 2, 2, 2, 1, 2 }.data());
  EXPECT_THAT(
    ValuesOf(vtkImageData::SafeDownCast(reader->GetOutput())->GetPointData()->GetScalars()),
    ElementsAre(16, 17, 25, 26));
}

TEST_F(Readers, BlocksAreSharedOutAmongPieces)
{
  Write("v.raw", Floats(Counting(27)));
  Write("a.bov", BovFile("v.raw", { 3, 3, 3 }));
  vtkFieldFileReader* reader = Open("a.visit", "!NBLOCKS 2\na.bov\na.bov\n");
  for (const int pieces : { 1, 2, 5 })
  {
    vtkIdType cells = 0;
    for (int piece = 0; piece < pieces; ++piece)
    {
      reader->Modified();
      reader->UpdatePiece(piece, pieces, 0);
      auto* blocks = vtkPartitionedDataSetCollection::SafeDownCast(reader->GetOutput());
      EXPECT_EQ(blocks->GetNumberOfPartitionedDataSets(), 2U);
      cells += blocks->GetNumberOfCells();
    }
    EXPECT_EQ(cells, 16) << pieces;
  }
}
}
