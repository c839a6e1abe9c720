// SPDX-License-Identifier: BSD-3-Clause
#include "Pipeline/DataSets.h"

#include "Pipeline/BlockValues.h"
#include "Pipeline/Cells.h"
#include "Pipeline/ListedCells.h"

#include <vtkImageData.h>
#include <vtkPartitionedDataSetCollection.h>
#include <vtkRectilinearGrid.h>
#include <vtkStructuredGrid.h>
#include <vtkUnstructuredGrid.h>

namespace fieldreaders
{
namespace
{
DataSetPtr NewDataSet(const Mesh& mesh)
{
  return vtkDataSet::SafeDownCast(NewDataObject(KindOf(mesh)));
}

DataArrayPtr Coordinates(const Rectilinear& mesh, const Box& points, int axis)
{
  DataArrayPtr array = NewArray(ScalarType::Float64, 1, points.Length(axis));
  std::copy_n(
    mesh.axes[axis]->begin() + points.begin[axis], points.Length(axis), ValuesOf<double>(array));
  return array;
}

DataSetPtr ReadAlongAxes(const Block& block, const Box& points, const Progress& progress)
{
  DataSetPtr data = NewDataSet(block.mesh);
  Extent extent = ExtentOf(points);
  if (const auto* uniform = std::get_if<Uniform>(&block.mesh))
  {
    auto* image = vtkImageData::SafeDownCast(data);
    image->SetExtent(extent.data());
    image->SetOrigin(uniform->origin.data());
    image->SetSpacing(uniform->spacing.data());
  }
  else
  {
    const auto& mesh = std::get<Rectilinear>(block.mesh);
    auto* grid = vtkRectilinearGrid::SafeDownCast(data);
    grid->SetExtent(extent.data());
    grid->SetXCoordinates(Coordinates(mesh, points, 0));
    grid->SetYCoordinates(Coordinates(mesh, points, 1));
    grid->SetZCoordinates(Coordinates(mesh, points, 2));
  }
  BlockValues(block, nullptr, points,
    CellsWithin(points, SampleCounts(block.mesh, Centering::Point)), progress)
    .AttachTo(data);
  return data;
}

/// A piece goes by one corner of the whole lattice, so that all pieces agree.
bool IsMeshLeftHanded(const Curvilinear& mesh, const Box& points, vtkDataArray* positions)
{
  if (points == Box::Of(mesh.points))
  {
    return IsLeftHanded(mesh.points, positions);
  }
  const Box corner = Box::Of({ 64, 64, 64 }).Intersection(Box::Of(mesh.points));
  return IsLeftHanded(corner.Lengths(), ReadArrays({ { &mesh.positions, corner } }, {}).front());
}

DataSetPtr ReadCurvilinear(Block block, const Box& points, const Progress& progress)
{
  const auto& mesh = std::get<Curvilinear>(block.mesh);
  const Box cells = CellsWithin(points, mesh.points);
  std::optional<BlockValues> values(std::in_place, block, &mesh.positions, points, cells, progress);
  const bool isLeftHanded = IsMeshLeftHanded(mesh, points, values->Positions());
  DataSetPtr data = NewDataSet(block.mesh);
  if (mesh.listsCells)
  {
    const auto [shape, corners] = LatticeCells(points.Lengths(), isLeftHanded);
    SetCells(vtkUnstructuredGrid::SafeDownCast(data), shape, corners);
  }
  else
  {
    vtkStructuredGrid::SafeDownCast(data)->SetExtent(ExtentOf(points).data());
    if (isLeftHanded)
    {
      ReverseAxis(block, 0);
      values.emplace(block, &mesh.positions, points, cells, progress);
    }
  }
  values->AttachTo(data);
  return data;
}

DataSetPtr ReadLattice(const Block& block, const ReadRequest& request)
{
  const Piece& piece = request.piece;
  const Index3 whole = SampleCounts(block.mesh, Centering::Point);
  const int ghosts =
    KindOf(block.mesh) == MeshKind::UnstructuredGrid || piece.count == 1 ? 0 : piece.ghostLevels;
  const Box points =
    piece.points ? piece.points->Intersection(Box::Of(whole)) : piece.ShareOf(whole, ghosts);
  if (points.Size() == 0)
  {
    return NewDataSet(block.mesh);
  }
  DataSetPtr data = std::holds_alternative<Curvilinear>(block.mesh)
    ? ReadCurvilinear(block, points, request.progress)
    : ReadAlongAxes(block, points, request.progress);
  // The executive marks the ghosts of an extent that it chose itself.
  if (!piece.points && ghosts > 0)
  {
    data->GenerateGhostArray(ExtentOf(piece.ShareOf(whole, 0)).data());
  }
  return data;
}
}

vtkSmartPointer<vtkDataObject> NewDataObject(MeshKind kind)
{
  switch (kind)
  {
    case MeshKind::Image:
      return vtkSmartPointer<vtkImageData>::New();
    case MeshKind::RectilinearGrid:
      return vtkSmartPointer<vtkRectilinearGrid>::New();
    case MeshKind::StructuredGrid:
      return vtkSmartPointer<vtkStructuredGrid>::New();
    case MeshKind::UnstructuredGrid:
      return vtkSmartPointer<vtkUnstructuredGrid>::New();
    default:
      return vtkSmartPointer<vtkPartitionedDataSetCollection>::New();
  }
}

DataSetPtr ReadDataSet(const Block& block, const ReadRequest& request)
{
  DataSetPtr data = std::holds_alternative<Unstructured>(block.mesh)
    ? ReadListedCells(block, request)
    : ReadLattice(block, request);
  AddNotes(block.notes, data->GetFieldData());
  return data;
}
}
