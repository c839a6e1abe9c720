// SPDX-License-Identifier: BSD-3-Clause
#include "Command/Info.h"

#include "Command/Reading.h"

#include <vtkDataArray.h>
#include <vtkDataSet.h>
#include <vtkFieldData.h>
#include <vtkInformation.h>
#include <vtkPartitionedDataSetCollection.h>
#include <vtkVariant.h>

#include <array>

namespace fieldreaders::command
{
namespace
{
void PrintArray(vtkAbstractArray* array, const char* place, std::ostream& out)
{
  out << "  " << place << " array \"" << array->GetName()
      << "\": " << array->GetNumberOfComponents() << " x " << array->GetDataTypeAsString();
  if (auto* numbers = vtkDataArray::SafeDownCast(array))
  {
    const bool isScalar = array->GetNumberOfComponents() == 1;
    const double* range = numbers->GetRange(isScalar ? 0 : -1);
    const char* unit = array->GetInformation()->Get(vtkDataArray::UNITS_LABEL());
    out << (isScalar ? ", " : ", length ") << range[0] << " to " << range[1]
        << (unit != nullptr ? " " : "") << (unit != nullptr ? unit : "");
  }
  out << "\n";
}

void PrintDataSet(vtkDataSet* data, std::ostream& out)
{
  const double* bounds = data->GetBounds();
  out << "  " << data->GetClassName() << ": " << data->GetNumberOfPoints() << " points, "
      << data->GetNumberOfCells() << " cells\n  bounds:";
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    out << (axis > 0 ? ", " : " ") << "xyz"[axis] << " " << bounds[2 * axis] << " to "
        << bounds[2 * axis + 1];
  }
  out << "\n";
  for (const int association : { vtkDataObject::POINT, vtkDataObject::CELL })
  {
    vtkFieldData* arrays = data->GetAttributesAsFieldData(association);
    for (int i = 0; i < arrays->GetNumberOfArrays(); ++i)
    {
      PrintArray(
        arrays->GetAbstractArray(i), association == vtkDataObject::CELL ? "cell" : "point", out);
    }
  }
  for (int i = 0; i < data->GetFieldData()->GetNumberOfArrays(); ++i)
  {
    vtkAbstractArray* note = data->GetFieldData()->GetAbstractArray(i);
    for (vtkIdType value = 0; value < note->GetNumberOfValues(); ++value)
    {
      out << "  " << note->GetName() << ": " << note->GetVariantValue(value).ToString() << "\n";
    }
  }
}
}

void PrintInfo(const std::string& file, const Arguments& arguments, std::ostream& out)
{
  Reading reading({ file }, arguments);
  vtkDataObject* data = reading.Read(0);
  out << file << "\n";
  const std::vector<double>& times = reading.Times();
  if (times.size() > 1)
  {
    out << "  " << times.size() << " steps, from time " << times.front() << " to " << times.back()
        << "; the first:\n";
  }
  if (times.size() == 1)
  {
    out << "  time " << times.front() << "\n";
  }
  auto* blocks = vtkPartitionedDataSetCollection::SafeDownCast(data);
  if (blocks == nullptr)
  {
    PrintDataSet(vtkDataSet::SafeDownCast(data), out);
  }
  for (unsigned int i = 0; blocks != nullptr && i < blocks->GetNumberOfPartitionedDataSets(); ++i)
  {
    out << " block \"" << blocks->GetMetaData(i)->Get(vtkCompositeDataSet::NAME()) << "\"\n";
    PrintDataSet(blocks->GetPartition(i, 0), out);
  }
}
}
