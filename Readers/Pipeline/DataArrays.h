// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Pipeline_DataArrays_h
#define FieldReaders_Pipeline_DataArrays_h

#include "Core/Progress.h"
#include "Model/Frame.h"

#include <vtkAOSDataArrayTemplate.h>
#include <vtkSmartPointer.h>

class vtkDataSet;
class vtkDataSetAttributes;
class vtkFieldData;

namespace fieldreaders
{
using DataArrayPtr = vtkSmartPointer<vtkDataArray>;

/// Its values are not initialized. Throws if memory is short.
DataArrayPtr NewArray(
  ScalarType type, int width, std::uint64_t tuples, const std::string& name = {});

/// The values of an array that holds `T`s side by side.
template <class T>
T* ValuesOf(vtkDataArray* array)
{
  return vtkAOSDataArrayTemplate<T>::FastDownCast(array)->GetPointer(0);
}

/// Calls `visit` with the floats or doubles of an array from NewArray.
template <class Visitor>
auto WithReals(vtkDataArray* array, Visitor&& visit)
{
  return array->GetDataType() == VTK_FLOAT ? visit(ValuesOf<float>(array))
                                           : visit(ValuesOf<double>(array));
}

/// The samples of an array that are to be read.
struct Excerpt
{
  const Array* array;
  Box box;
};

/// Reads them together, after checking the files' sizes and the memory.
std::vector<DataArrayPtr> ReadArrays(
  const std::vector<Excerpt>& excerpts, const Progress& progress);

/// The listed tuples, in a new array with the same name and unit.
DataArrayPtr Picked(vtkDataArray* array, const std::vector<vtkIdType>& tuples);

vtkDataSetAttributes* AttributesOf(vtkDataSet* data, Centering centering);

/// Adds an array, and makes it the active scalars or vectors if it is the first such.
void Attach(vtkDataSet* data, Centering centering, vtkDataArray* array);

void AddNotes(const std::vector<Note>& notes, vtkFieldData* fieldData);

/// Calls `work(begin, end)` on several threads for ranges of items of about `itemBytes` each.
void ForRanges(std::int64_t count, std::size_t itemBytes, const Progress& progress,
  const std::function<void(std::int64_t, std::int64_t)>& work);
}

#endif
