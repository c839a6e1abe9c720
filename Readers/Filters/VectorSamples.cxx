// SPDX-License-Identifier: BSD-3-Clause
#include "Filters/VectorSamples.h"

#include "Filters/DerivedArrays.h"
#include "Pipeline/Piece.h"

#include <vtkAlgorithm.h>
#include <vtkDataSetAttributes.h>
#include <vtkImageData.h>
#include <vtkInformation.h>
#include <vtkUnsignedCharArray.h>

namespace fieldreaders
{
namespace
{
bool IsVectors(vtkDataArray* array)
{
  return array != nullptr && array->GetNumberOfComponents() == 3 &&
    (array->GetName() == nullptr || array->GetName() != std::string(derived::ColorWheel));
}
}

VectorSamples::VectorSamples(vtkAlgorithm* filter, vtkDataSet* data)
  : Data(data)
  , Image(vtkImageData::SafeDownCast(data))
{
  if (data->GetNumberOfPoints() == 0)
  {
    return;
  }
  vtkInformation* choice = filter->GetInputArrayInformation(0);
  const char* name = choice->Get(vtkDataObject::FIELD_NAME());
  const bool isNamed = name != nullptr && *name != '\0';
  if (isNamed)
  {
    const bool isOnPoints =
      choice->Get(vtkDataObject::FIELD_ASSOCIATION()) != vtkDataObject::FIELD_ASSOCIATION_CELLS &&
      AttributesOf(data, Centering::Point)->HasArray(name) != 0;
    this->Place = isOnPoints ? Centering::Point : Centering::Cell;
    this->Vectors = AttributesOf(data, this->Place)->GetArray(name);
  }
  else
  {
    this->FindUnnamed();
  }
  if (!IsVectors(this->Vectors))
  {
    this->Vectors = nullptr;
    this->Trouble = isNamed
      ? Message(
          "expected vectors of three components, but the input has no such array ", Quoted(name))
      : "expected vectors of three components on the input's cells or points, found no vectors";
  }
  this->Ghosts =
    this->Place == Centering::Cell ? data->GetCellGhostArray() : data->GetPointGhostArray();
}

void VectorSamples::FindUnnamed()
{
  for (const Centering centering : { Centering::Cell, Centering::Point })
  {
    vtkDataSetAttributes* attributes = AttributesOf(this->Data, centering);
    this->Place = centering;
    this->Vectors = attributes->GetVectors();
    for (int i = 0; !IsVectors(this->Vectors) && i < attributes->GetNumberOfArrays(); ++i)
    {
      this->Vectors = attributes->GetArray(i);
    }
    if (IsVectors(this->Vectors))
    {
      return;
    }
  }
}

vtkIdType VectorSamples::Count() const
{
  return this->Vectors != nullptr ? this->Vectors->GetNumberOfTuples() : 0;
}

Vector3 VectorSamples::At(vtkIdType sample) const
{
  const int hidden = this->Place == Centering::Cell ? int{ vtkDataSetAttributes::HIDDENCELL }
                                                    : int{ vtkDataSetAttributes::HIDDENPOINT };
  Vector3 vector{};
  if (this->Ghosts == nullptr || (this->Ghosts->GetValue(sample) & hidden) == 0)
  {
    this->Vectors->GetTuple(sample, vector.data());
  }
  return vector;
}

bool VectorSamples::IsOwn(vtkIdType sample) const
{
  vtkUnsignedCharArray* cellGhosts = this->Data->GetCellGhostArray();
  if (this->Place == Centering::Cell || this->Image == nullptr || cellGhosts == nullptr)
  {
    return this->Ghosts == nullptr ||
      (this->Ghosts->GetValue(sample) & vtkDataSetAttributes::DUPLICATECELL) == 0;
  }
  // Pieces of an image share a plane of points, so a point goes with the cell above it.
  const Index3 points = this->Indices().Lengths();
  const Index3 point{ sample % points[0], sample / points[0] % points[1],
    sample / points[0] / points[1] };
  const Box cell = CellsWithin({ point, point }, points);
  return (cellGhosts->GetValue(FlatIndex(cell.begin, CellsBetween(points))) &
           vtkDataSetAttributes::DUPLICATECELL) == 0;
}

Box VectorSamples::Indices() const
{
  if (this->Image == nullptr || this->Count() == 0)
  {
    return {};
  }
  Box box = PointsIn(this->Image->GetExtent());
  for (int axis = 0; this->Place == Centering::Cell && axis < 3; ++axis)
  {
    box.end[axis] -= box.Length(axis) > 1 ? 1 : 0;
  }
  return box;
}
}
