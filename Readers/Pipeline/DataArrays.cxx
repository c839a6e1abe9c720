// SPDX-License-Identifier: BSD-3-Clause
#include "Pipeline/DataArrays.h"

#include "Core/Memory.h"
#include "Core/Threads.h"
#include "Values/ValueReader.h"

#include <vtkCellData.h>
#include <vtkDataSet.h>
#include <vtkInformation.h>
#include <vtkInformationStringKey.h>
#include <vtkPointData.h>
#include <vtkStringArray.h>

namespace fieldreaders
{
namespace
{
/// VTK's own 64-bit types are long long on every platform.
template <class T>
using InVtk = std::conditional_t<std::is_integral_v<T> && sizeof(T) == 8,
  std::conditional_t<std::is_signed_v<T>, long long, unsigned long long>, T>;

void* BytesOf(vtkDataArray* array, ScalarType type)
{
  return WithType(type, [&](auto zero) -> void* { return ValuesOf<InVtk<decltype(zero)>>(array); });
}
}

DataArrayPtr NewArray(ScalarType type, int width, std::uint64_t tuples, const std::string& name)
{
  return WithType(type,
    [&](auto zero)
    {
      using T = InVtk<decltype(zero)>;
      auto array = DataArrayPtr::Take(vtkDataArray::CreateDataArray(vtkTypeTraits<T>::VTK_TYPE_ID));
      array->SetNumberOfComponents(width);
      array->SetName(name.empty() ? nullptr : name.c_str());
      if (tuples == 0)
      {
        return array;
      }
      Bulk memory = Allocate(tuples, width * sizeof(T));
      auto* typed = vtkAOSDataArrayTemplate<T>::FastDownCast(array);
      typed->SetArray(static_cast<T*>(memory.release()), static_cast<vtkIdType>(tuples) * width, 0,
        vtkAbstractArray::VTK_DATA_ARRAY_USER_DEFINED);
      typed->SetArrayFreeFunction(memory.get_deleter());
      return array;
    });
}

std::vector<DataArrayPtr> ReadArrays(const std::vector<Excerpt>& excerpts, const Progress& progress)
{
  ValueReader reader;
  std::uint64_t bytes = 0;
  for (const auto& [array, box] : excerpts)
  {
    reader.RequireStored(*array, box);
    bytes = SaturatingSum(bytes, SaturatingProduct(box.Size(), array->width * SizeOf(array->type)));
  }
  RequireMemory(bytes);

  std::vector<DataArrayPtr> arrays;
  std::vector<Target> targets;
  for (const auto& [array, box] : excerpts)
  {
    vtkDataArray* made =
      arrays.emplace_back(NewArray(array->type, array->width, box.Size(), array->name));
    if (!array->unit.empty())
    {
      made->GetInformation()->Set(vtkDataArray::UNITS_LABEL(), array->unit.c_str());
    }
    targets.push_back({ array, box, BytesOf(made, array->type) });
  }
  reader.Read(targets, progress);
  return arrays;
}

DataArrayPtr Picked(vtkDataArray* array, const std::vector<vtkIdType>& tuples)
{
  RequireMemory(SaturatingProduct(tuples.size(),
    static_cast<std::uint64_t>(array->GetNumberOfComponents()) * array->GetDataTypeSize()));
  auto picked = DataArrayPtr::Take(array->NewInstance());
  picked->SetName(array->GetName());
  picked->SetNumberOfComponents(array->GetNumberOfComponents());
  picked->SetNumberOfTuples(static_cast<vtkIdType>(tuples.size()));
  picked->GetInformation()->CopyEntry(array->GetInformation(), vtkDataArray::UNITS_LABEL());
  for (vtkIdType i = 0; i < picked->GetNumberOfTuples(); ++i)
  {
    picked->SetTuple(i, tuples[i], array);
  }
  return picked;
}

vtkDataSetAttributes* AttributesOf(vtkDataSet* data, Centering centering)
{
  return data->GetAttributes(
    centering == Centering::Cell ? vtkDataObject::CELL : vtkDataObject::POINT);
}

void Attach(vtkDataSet* data, Centering centering, vtkDataArray* array)
{
  vtkDataSetAttributes* attributes = AttributesOf(data, centering);
  const int index = attributes->AddArray(array);
  if (array->GetNumberOfComponents() == 1 && attributes->GetScalars() == nullptr)
  {
    attributes->SetActiveAttribute(index, vtkDataSetAttributes::SCALARS);
  }
  if (array->GetNumberOfComponents() == 3 && attributes->GetVectors() == nullptr)
  {
    attributes->SetActiveAttribute(index, vtkDataSetAttributes::VECTORS);
  }
}

void AddNotes(const std::vector<Note>& notes, vtkFieldData* fieldData)
{
  for (const Note& note : notes)
  {
    if (const auto* numbers = std::get_if<std::vector<double>>(&note.values))
    {
      const DataArrayPtr array =
        NewArray(ScalarType::Float64, static_cast<int>(numbers->size()), 1, note.name);
      array->SetTuple(0, numbers->data());
      fieldData->AddArray(array);
      continue;
    }
    const auto lines = vtkSmartPointer<vtkStringArray>::New();
    lines->SetName(note.name.c_str());
    for (const std::string& line : std::get<std::vector<std::string>>(note.values))
    {
      lines->InsertNextValue(line.c_str());
    }
    fieldData->AddArray(lines);
  }
}

void ForRanges(std::int64_t count, std::size_t itemBytes, const Progress& progress,
  const std::function<void(std::int64_t, std::int64_t)>& work)
{
  // Long ranges keep the threads on different huge pages of a fresh array.
  constexpr std::int64_t grain = 1 << 19;
  ParallelFor(count, grain, ThreadsFor(SaturatingProduct(count, itemBytes)), progress,
    [&](std::int64_t begin, std::int64_t end, int) { work(begin, end); });
}
}
