// SPDX-License-Identifier: BSD-3-Clause
#include "VTK/Conversion/ToVtk.h"

#include "Core/HostNames.h"
#include "VTK/Conversion/Arrays.h"
#include "VTK/Conversion/Names.h"

#include <vtkCellArray.h>
#include <vtkDataObjectTypes.h>
#include <vtkDataSetAttributes.h>
#include <vtkImageData.h>
#include <vtkInformation.h>
#include <vtkPartitionedDataSetCollection.h>
#include <vtkPolyData.h>
#include <vtkRectilinearGrid.h>
#include <vtkStructuredGrid.h>
#include <vtkUnsignedCharArray.h>
#include <vtkUnstructuredGrid.h>

namespace fieldreaders::conversion
{
namespace
{
vtkSmartPointer<vtkDataArray> Numbers(const DataArray& array)
{
  return vtkDataArray::SafeDownCast(ToVtk(array));
}

void AddAttributes(const DataSetAttributes& samples, vtkDataSetAttributes* attributes)
{
  for (const DataArray& array : samples.arrays)
  {
    const int index = attributes->AddArray(ToVtk(array));
    if (array.use != ArrayUse::None)
    {
      attributes->SetActiveAttribute(index, Attributes[static_cast<std::size_t>(array.use)]);
    }
  }
  if (DataArray flags = samples.flags)
  {
    flags.name = hostnames::Flags;
    attributes->AddArray(ToVtk(flags));
  }
}

std::uint8_t TypeOfLatticeCell(std::int64_t corners)
{
  switch (corners)
  {
    case 8:
      return VTK_HEXAHEDRON;
    case 4:
      return VTK_QUAD;
    case 2:
      return VTK_LINE;
    default:
      return VTK_VERTEX;
  }
}

void SetCells(const DataSet& data, vtkDataObject* object)
{
  const CellList& list = data.cellLists.front();
  const vtkNew<vtkCellArray> cells;
  cells->SetData(Numbers(list.offsets).Get(), Numbers(list.corners).Get());
  if (auto* surface = vtkPolyData::SafeDownCast(object))
  {
    switch (data.shape)
    {
      case CellShape::Vertex:
        surface->SetVerts(cells);
        break;
      case CellShape::Line:
        surface->SetLines(cells);
        break;
      default:
        surface->SetPolys(cells);
    }
    return;
  }
  const DataArray types =
    Job{ NewVtkBuffer, {}, {}, {} }.NewArray(ScalarType::UInt8, 1, list.Count());
  std::fill_n(
    types.Values<std::uint8_t>(), types.count, CellTypes[static_cast<std::size_t>(data.shape)]);
  if (list.corners.count != list.Count() * CornersOf(data.shape))
  {
    for (std::int64_t i = 0; i < list.Count(); ++i)
    {
      types.Values<std::uint8_t>()[i] =
        TypeOfLatticeCell(list.offsets.IndexAt(i + 1) - list.offsets.IndexAt(i));
    }
  }
  vtkUnstructuredGrid::SafeDownCast(object)->SetCells(
    vtkUnsignedCharArray::SafeDownCast(ToVtk(types)), cells);
}

void SetMesh(const DataSet& data, vtkDataObject* object)
{
  std::array<int, 6> extent = ExtentOf(data.extent);
  if (auto* image = vtkImageData::SafeDownCast(object))
  {
    image->SetExtent(extent.data());
    image->SetOrigin(data.origin.data());
    image->SetSpacing(data.spacing.data());
  }
  if (auto* grid = vtkRectilinearGrid::SafeDownCast(object))
  {
    grid->SetExtent(extent.data());
    grid->SetXCoordinates(Numbers(data.axes[0]));
    grid->SetYCoordinates(Numbers(data.axes[1]));
    grid->SetZCoordinates(Numbers(data.axes[2]));
  }
  if (auto* grid = vtkStructuredGrid::SafeDownCast(object))
  {
    grid->SetExtent(extent.data());
  }
  if (data.positions)
  {
    vtkPointSet::SafeDownCast(object)->SetPoints(ToPoints(data.positions));
  }
  if (!data.cellLists.empty())
  {
    SetCells(data, object);
  }
}
}

std::array<int, 6> ExtentOf(const Box& points)
{
  std::array<int, 6> extent{};
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    extent[2 * axis] = static_cast<int>(points.begin[axis]);
    extent[2 * axis + 1] = static_cast<int>(points.end[axis] - 1);
  }
  return extent;
}

vtkSmartPointer<vtkDataObject> NewDataObject(MeshKind kind)
{
  return vtkSmartPointer<vtkDataObject>::Take(vtkDataObjectTypes::NewDataObject(ClassOf(kind)));
}

void AddArrays(const DataSet& data, vtkDataObject* object)
{
  const bool isTable = object->IsA(ClassOf(MeshKind::Table)) != 0;
  AddAttributes(
    data.points, object->GetAttributes(isTable ? vtkDataObject::ROW : vtkDataObject::POINT));
  AddAttributes(data.cells, object->GetAttributes(vtkDataObject::CELL));
  for (const DataArray& array : data.fieldData)
  {
    object->GetFieldData()->AddArray(ToVtk(array));
  }
}

vtkSmartPointer<vtkDataObject> ToVtk(const DataSet& data)
{
  vtkSmartPointer<vtkDataObject> object = NewDataObject(data.kind);
  if (data.Count(Centering::Point) > 0)
  {
    SetMesh(data, object);
  }
  AddArrays(data, object);
  return object;
}

vtkSmartPointer<vtkDataObject> ToCollection(const std::vector<DataSet>& blocks)
{
  const auto collection = vtkSmartPointer<vtkPartitionedDataSetCollection>::New();
  collection->SetNumberOfPartitionedDataSets(static_cast<unsigned int>(blocks.size()));
  for (unsigned int i = 0; i < blocks.size(); ++i)
  {
    collection->GetMetaData(i)->Set(vtkCompositeDataSet::NAME(), blocks[i].name.c_str());
    collection->SetNumberOfPartitions(i, 1);
    if (blocks[i].Count(Centering::Point) > 0)
    {
      collection->SetPartition(i, 0, ToVtk(blocks[i]));
    }
  }
  return collection;
}
}
