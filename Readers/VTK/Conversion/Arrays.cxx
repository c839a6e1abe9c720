// SPDX-License-Identifier: BSD-3-Clause
#include "VTK/Conversion/Arrays.h"

#include "Core/System/Memory.h"
#include "Model/Job.h"

#include <vtkDoubleArray.h>
#include <vtkFloatArray.h>
#include <vtkInformation.h>
#include <vtkIntArray.h>
#include <vtkLongLongArray.h>
#include <vtkShortArray.h>
#include <vtkSignedCharArray.h>
#include <vtkStringArray.h>
#include <vtkUnsignedCharArray.h>
#include <vtkUnsignedIntArray.h>
#include <vtkUnsignedLongLongArray.h>
#include <vtkUnsignedShortArray.h>

#include <cstring>
#include <utility>

namespace fieldreaders::conversion
{
namespace
{
/// In the order of ScalarType.
constexpr std::array<int, 10> VtkTypes{ VTK_SIGNED_CHAR, VTK_UNSIGNED_CHAR, VTK_SHORT,
  VTK_UNSIGNED_SHORT, VTK_INT, VTK_UNSIGNED_INT, VTK_LONG_LONG, VTK_UNSIGNED_LONG_LONG, VTK_FLOAT,
  VTK_DOUBLE };

/// They hold until the array is modified.
struct KnownRanges
{
  std::vector<Range> ranges;
  vtkMTimeType time = 0;
};

/// To all other code it is a Base. ParaView 6 ignores the ranges that an array has cached, but
/// every version asks these methods.
template <class Base>
class RangedArray : public Base
{
public:
  KnownRanges Known;

  RangedArray() { this->InitializeObjectBase(); }

protected:
  using Base::ComputeFiniteScalarRange;
  using Base::ComputeFiniteVectorRange;
  using Base::ComputeScalarRange;
  using Base::ComputeVectorRange;

  bool ComputeScalarRange(double* ends, const unsigned char* ghosts, unsigned char skipped) override
  {
    return this->Answer(&Range::all, false, ends, ghosts) ||
      Base::ComputeScalarRange(ends, ghosts, skipped);
  }
  bool ComputeFiniteScalarRange(
    double* ends, const unsigned char* ghosts, unsigned char skipped) override
  {
    return this->Answer(&Range::finite, false, ends, ghosts) ||
      Base::ComputeFiniteScalarRange(ends, ghosts, skipped);
  }
  bool ComputeVectorRange(double* ends, const unsigned char* ghosts, unsigned char skipped) override
  {
    return this->Answer(&Range::all, true, ends, ghosts) ||
      Base::ComputeVectorRange(ends, ghosts, skipped);
  }
  bool ComputeFiniteVectorRange(
    double* ends, const unsigned char* ghosts, unsigned char skipped) override
  {
    return this->Answer(&Range::finite, true, ends, ghosts) ||
      Base::ComputeFiniteVectorRange(ends, ghosts, skipped);
  }

private:
  bool Answer(
    std::array<double, 2> Range::*which, bool isOfLength, double* ends, const unsigned char* ghosts)
  {
    const std::vector<Range>& ranges = this->Known.ranges;
    const std::size_t width = this->GetNumberOfComponents();
    const std::size_t last = isOfLength ? width + 1 : width;
    if (ghosts != nullptr || this->Known.time != this->GetMTime() || ranges.size() < last)
    {
      return false;
    }
    for (std::size_t i = isOfLength ? width : 0; i < last; ++i)
    {
      ends = std::copy_n((ranges[i].*which).begin(), 2, ends);
    }
    return true;
  }
};

struct VtkBuffer : Buffer
{
  vtkSmartPointer<vtkDataArray> array;
  /// Null once the array is in use, and so must keep its name and shape.
  KnownRanges* known = nullptr;
};

template <class Base>
BufferPtr NewBuffer(int width, std::int64_t count)
{
  using T = typename Base::ValueType;
  const auto buffer = std::make_shared<VtkBuffer>();
  auto* array = new RangedArray<Base>;
  buffer->array.TakeReference(array);
  buffer->known = &array->Known;
  array->SetNumberOfComponents(width);
  if (count > 0)
  {
    Bulk memory = Allocate(count, width * sizeof(T));
    buffer->data = memory.release();
    array->SetArray(static_cast<T*>(buffer->data), count * width, 0,
      vtkAbstractArray::VTK_DATA_ARRAY_USER_DEFINED);
    array->SetArrayFreeFunction(memory.get_deleter());
  }
  return buffer;
}

/// `points` may be null. Taking the array counts as modifying it, so the ranges are set last.
vtkSmartPointer<vtkDataArray> ToNumbers(const DataArray& array, vtkPoints* points)
{
  const std::int64_t size = array.count * array.width;
  auto buffer = std::dynamic_pointer_cast<VtkBuffer>(array.buffer);
  if (!buffer || buffer->known == nullptr || buffer->array->GetNumberOfValues() != size)
  {
    buffer =
      std::static_pointer_cast<VtkBuffer>(NewVtkBuffer(array.type, array.width, array.count));
    if (size > 0)
    {
      std::memcpy(buffer->data, array.buffer->data, size * SizeOf(array.type));
    }
  }
  buffer->array->SetName(array.name.empty() ? nullptr : array.name.c_str());
  buffer->array->SetNumberOfComponents(array.width);
  if (!array.unit.empty())
  {
    buffer->array->GetInformation()->Set(vtkDataArray::UNITS_LABEL(), array.unit.c_str());
  }
  if (points != nullptr)
  {
    points->SetData(buffer->array);
  }
  *std::exchange(buffer->known, nullptr) = { array.ranges, buffer->array->GetMTime() };
  return buffer->array;
}

/// VTK has several names for some types.
ScalarType TypeOf(vtkDataArray* array)
{
  const bool isReal = array->GetDataType() == VTK_FLOAT || array->GetDataType() == VTK_DOUBLE;
  for (std::size_t i = 0; i < VtkTypes.size(); ++i)
  {
    const auto type = static_cast<ScalarType>(i);
    if (IsReal(type) == isReal && static_cast<int>(SizeOf(type)) == array->GetDataTypeSize() &&
      (vtkDataArray::GetDataTypeMin(VtkTypes[i]) < 0) == (array->GetDataTypeMin() < 0))
    {
      return type;
    }
  }
  return ScalarType::UInt8; // Bits.
}

DataArray FromStrings(vtkStringArray* strings)
{
  std::vector<std::string> texts(strings->GetNumberOfValues());
  for (std::size_t i = 0; i < texts.size(); ++i)
  {
    texts[i] = strings->GetValue(static_cast<vtkIdType>(i));
  }
  return Job().NewTexts("", texts);
}

DataArray FromNumbers(vtkDataArray* numbers)
{
  DataArray array;
  array.type = TypeOf(numbers);
  const auto buffer = std::make_shared<VtkBuffer>();
  buffer->array = numbers;
  if (!numbers->HasStandardMemoryLayout() || numbers->GetDataType() == VTK_BIT)
  {
    buffer->array.TakeReference(vtkDataArray::CreateDataArray(VtkTypeOf(array.type)));
    buffer->array->DeepCopy(numbers);
  }
  buffer->data = buffer->array->GetVoidPointer(0);
  array.buffer = buffer;
  const char* unit = numbers->HasInformation()
    ? numbers->GetInformation()->Get(vtkDataArray::UNITS_LABEL())
    : nullptr;
  array.unit = unit != nullptr ? unit : "";
  return array;
}
}

int VtkTypeOf(ScalarType type)
{
  return VtkTypes[static_cast<std::size_t>(type)];
}

BufferPtr NewVtkBuffer(ScalarType type, int width, std::int64_t count)
{
  constexpr std::array makers{ NewBuffer<vtkSignedCharArray>, NewBuffer<vtkUnsignedCharArray>,
    NewBuffer<vtkShortArray>, NewBuffer<vtkUnsignedShortArray>, NewBuffer<vtkIntArray>,
    NewBuffer<vtkUnsignedIntArray>, NewBuffer<vtkLongLongArray>,
    NewBuffer<vtkUnsignedLongLongArray>, NewBuffer<vtkFloatArray>, NewBuffer<vtkDoubleArray> };
  return makers[static_cast<std::size_t>(type)](width, count);
}

vtkSmartPointer<vtkAbstractArray> ToVtk(const DataArray& array)
{
  if (!array.texts)
  {
    return ToNumbers(array, nullptr);
  }
  const auto strings = vtkSmartPointer<vtkStringArray>::New();
  strings->SetName(array.name.c_str());
  strings->SetNumberOfComponents(array.width);
  strings->SetNumberOfTuples(array.count);
  for (std::int64_t i = 0; i < array.count * array.width; ++i)
  {
    strings->SetValue(i, array.TextAt(i).c_str());
  }
  return strings;
}

vtkSmartPointer<vtkPoints> ToPoints(const DataArray& positions)
{
  auto points = vtkSmartPointer<vtkPoints>::New();
  ToNumbers(positions, points);
  return points;
}

DataArray FromVtk(vtkAbstractArray* array)
{
  auto* strings = vtkStringArray::SafeDownCast(array);
  auto* numbers = vtkDataArray::SafeDownCast(array);
  if (strings == nullptr && numbers == nullptr)
  {
    return {};
  }
  DataArray result = strings != nullptr ? FromStrings(strings) : FromNumbers(numbers);
  result.name = array->GetName() != nullptr ? array->GetName() : "";
  result.width = array->GetNumberOfComponents();
  result.count = array->GetNumberOfTuples();
  return result;
}
}
