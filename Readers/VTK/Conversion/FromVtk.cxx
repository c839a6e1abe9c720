// SPDX-License-Identifier: BSD-3-Clause
#include "VTK/Conversion/FromVtk.h"

#include "Core/HostNames.h"
#include "VTK/Conversion/Arrays.h"
#include "VTK/Conversion/Names.h"

#include <vtkCellArray.h>
#include <vtkCompositeDataSet.h>
#include <vtkImageData.h>
#include <vtkMatrix3x3.h>
#include <vtkPoints.h>
#include <vtkPolyData.h>
#include <vtkRectilinearGrid.h>
#include <vtkStructuredGrid.h>
#include <vtkTable.h>
#include <vtkUnstructuredGrid.h>

namespace fieldreaders::conversion
{
namespace
{
DataSetAttributes AttributesOf(vtkDataSetAttributes* attributes, vtkIdType count)
{
  DataSetAttributes samples;
  for (int i = 0; i < attributes->GetNumberOfArrays(); ++i)
  {
    DataArray array = FromVtk(attributes->GetAbstractArray(i));
    if (!array || array.count != count)
    {
      continue;
    }
    const auto use =
      std::find(Attributes.begin(), Attributes.end(), attributes->IsArrayAnAttribute(i));
    array.use =
      use == Attributes.end() ? ArrayUse::None : static_cast<ArrayUse>(use - Attributes.begin());
    if (array.name == hostnames::Flags && array.type == ScalarType::UInt8)
    {
      samples.flags = std::move(array);
    }
    else
    {
      samples.arrays.push_back(std::move(array));
    }
  }
  return samples;
}

void AddCells(vtkCellArray* cells, DataSet& data)
{
  if (cells != nullptr && cells->GetNumberOfCells() > 0)
  {
    data.cellLists.push_back(
      { FromVtk(cells->GetOffsetsArray()), FromVtk(cells->GetConnectivityArray()) });
  }
}

void SetMesh(vtkDataObject* object, DataSet& data)
{
  if (auto* image = vtkImageData::SafeDownCast(object))
  {
    data.extent = PointsIn(image->GetExtent());
    image->GetOrigin(data.origin.data());
    image->GetSpacing(data.spacing.data());
    for (int i = 0; i < 9; ++i)
    {
      data.direction[i / 3][i % 3] = image->GetDirectionMatrix()->GetData()[i];
    }
  }
  else if (auto* rectilinear = vtkRectilinearGrid::SafeDownCast(object))
  {
    data.kind = MeshKind::RectilinearGrid;
    data.extent = PointsIn(rectilinear->GetExtent());
    data.axes = { FromVtk(rectilinear->GetXCoordinates()), FromVtk(rectilinear->GetYCoordinates()),
      FromVtk(rectilinear->GetZCoordinates()) };
  }
  else if (auto* structured = vtkStructuredGrid::SafeDownCast(object))
  {
    data.kind = MeshKind::StructuredGrid;
    data.extent = PointsIn(structured->GetExtent());
  }
  else if (auto* surface = vtkPolyData::SafeDownCast(object))
  {
    data.kind = MeshKind::Surface;
    for (vtkCellArray* cells :
      { surface->GetVerts(), surface->GetLines(), surface->GetPolys(), surface->GetStrips() })
    {
      AddCells(cells, data);
    }
  }
  else if (auto* grid = vtkUnstructuredGrid::SafeDownCast(object))
  {
    data.kind = MeshKind::UnstructuredGrid;
    AddCells(grid->GetCells(), data);
    const auto shape = std::find(CellTypes.begin(), CellTypes.end(),
      data.cellLists.empty() ? VTK_VERTEX : grid->GetCellType(0));
    data.shape = shape == CellTypes.end() ? CellShape::Vertex
                                          : static_cast<CellShape>(shape - CellTypes.begin());
  }
  else if (vtkPointSet::SafeDownCast(object) != nullptr)
  {
    data.kind = MeshKind::UnstructuredGrid;
    const vtkNew<vtkCellArray> cells;
    const vtkNew<vtkIdList> corners;
    for (vtkIdType cell = 0; cell < object->GetNumberOfElements(vtkDataObject::CELL); ++cell)
    {
      vtkPointSet::SafeDownCast(object)->GetCellPoints(cell, corners);
      cells->InsertNextCell(corners);
    }
    AddCells(cells, data);
  }
  else
  {
    throw UsageError(Message("expected a mesh or a table, found a ", object->GetClassName()));
  }
  if (auto* set = vtkPointSet::SafeDownCast(object))
  {
    data.positions = FromVtk(set->GetPoints() != nullptr ? set->GetPoints()->GetData() : nullptr);
    if (!data.positions)
    {
      data.extent = {};
    }
  }
}

DataSet ToDataSet(vtkDataObject* object)
{
  DataSet data;
  if (object == nullptr)
  {
    return data;
  }
  if (auto* table = vtkTable::SafeDownCast(object))
  {
    data.kind = MeshKind::Table;
    data.points = AttributesOf(table->GetRowData(), table->GetNumberOfRows());
  }
  else
  {
    SetMesh(object, data);
    data.points =
      AttributesOf(object->GetAttributes(vtkDataObject::POINT), data.Count(Centering::Point));
    data.cells =
      AttributesOf(object->GetAttributes(vtkDataObject::CELL), data.Count(Centering::Cell));
  }
  data.fieldData = FieldDataOf(object);
  return data;
}
}

Box PointsIn(const int* extent)
{
  const auto end = [](int last) { return std::int64_t{ last } + 1; };
  return { { extent[0], extent[2], extent[4] },
    { end(extent[1]), end(extent[3]), end(extent[5]) } };
}

std::vector<DataArray> FieldDataOf(vtkDataObject* object)
{
  std::vector<DataArray> entries;
  vtkFieldData* fieldData = object->GetFieldData();
  for (int i = 0; fieldData != nullptr && i < fieldData->GetNumberOfArrays(); ++i)
  {
    if (DataArray entry = FromVtk(fieldData->GetAbstractArray(i)))
    {
      entries.push_back(std::move(entry));
    }
  }
  return entries;
}

std::vector<DataSet> ToBlocks(vtkDataObject* object)
{
  std::vector<DataSet> blocks;
  for (vtkDataObject* leaf : vtkCompositeDataSet::GetDataSets<vtkDataObject>(object, true))
  {
    blocks.push_back(ToDataSet(leaf));
  }
  if (blocks.empty())
  {
    blocks.emplace_back();
  }
  return blocks;
}
}
