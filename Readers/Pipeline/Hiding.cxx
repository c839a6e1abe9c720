// SPDX-License-Identifier: BSD-3-Clause
#include "Pipeline/Hiding.h"

#include "Pipeline/DataArrays.h"

#include <vtkDataSet.h>
#include <vtkDataSetAttributes.h>
#include <vtkIdList.h>
#include <vtkNew.h>

#include <algorithm>

namespace fieldreaders
{
namespace
{
unsigned char* GhostFlags(vtkDataSet* data, int association)
{
  vtkDataSetAttributes* attributes = data->GetAttributes(association);
  const char* name = vtkDataSetAttributes::GhostArrayName();
  if (attributes->GetArray(name) == nullptr)
  {
    const DataArrayPtr flags =
      NewArray(ScalarType::UInt8, 1, data->GetNumberOfElements(association), name);
    std::fill_n(ValuesOf<unsigned char>(flags), flags->GetNumberOfTuples(), 0);
    attributes->AddArray(flags);
  }
  return ValuesOf<unsigned char>(attributes->GetArray(name));
}

/// Null if it flagged nothing.
const unsigned char* Flag(vtkDataSet* data, int association, unsigned char flag,
  const std::function<bool(vtkIdType)>& isHidden)
{
  unsigned char* flags = nullptr;
  const vtkIdType count = data->GetNumberOfElements(association);
  for (vtkIdType i = 0; i < count; ++i)
  {
    if (!isHidden(i))
    {
      continue;
    }
    flags = flags != nullptr ? flags : GhostFlags(data, association);
    flags[i] |= flag;
  }
  return flags;
}
}

void Hide(vtkDataSet* data, Centering centering, const std::function<bool(vtkIdType)>& isHidden)
{
  if (centering == Centering::Cell)
  {
    Flag(data, vtkDataObject::CELL, vtkDataSetAttributes::HIDDENCELL, isHidden);
    return;
  }
  const unsigned char* points =
    Flag(data, vtkDataObject::POINT, vtkDataSetAttributes::HIDDENPOINT, isHidden);
  if (points == nullptr)
  {
    return;
  }
  const vtkNew<vtkIdList> corners;
  Flag(data, vtkDataObject::CELL, vtkDataSetAttributes::HIDDENCELL,
    [&](vtkIdType cell)
    {
      data->GetCellPoints(cell, corners);
      return std::any_of(corners->begin(), corners->end(),
        [&](vtkIdType point) { return (points[point] & vtkDataSetAttributes::HIDDENPOINT) != 0; });
    });
}
}
