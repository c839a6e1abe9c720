// SPDX-License-Identifier: BSD-3-Clause
#include "Pipeline/BlockValues.h"

#include "Pipeline/Hiding.h"

#include <vtkPointSet.h>
#include <vtkPoints.h>

namespace fieldreaders
{
BlockValues::BlockValues(const Block& block, const Array* positions, const Box& points,
  const Box& cells, const Progress& progress)
  : Whole(block)
{
  for (const std::vector<Array>* arrays : { &block.arrays, &block.masks })
  {
    for (const Array& array : *arrays)
    {
      this->Excerpts.push_back({ &array, array.centering == Centering::Cell ? cells : points });
    }
  }
  if (positions != nullptr)
  {
    this->Excerpts.push_back({ positions, points });
  }
  this->Arrays = ReadArrays(this->Excerpts, progress);
}

void BlockValues::KeepPoints(const std::vector<vtkIdType>& points)
{
  for (std::size_t i = 0; i < this->Arrays.size(); ++i)
  {
    if (this->Excerpts[i].array->centering == Centering::Point)
    {
      this->Arrays[i] = Picked(this->Arrays[i], points);
    }
  }
}

void BlockValues::AttachTo(vtkDataSet* data) const
{
  if (auto* pointSet = vtkPointSet::SafeDownCast(data))
  {
    const vtkNew<vtkPoints> points;
    points->SetData(this->Positions());
    pointSet->SetPoints(points);
  }
  auto values = this->Arrays.begin();
  for (const Array& array : this->Whole.arrays)
  {
    Attach(data, array.centering, *values++);
  }
  for (const Array& mask : this->Whole.masks)
  {
    vtkDataArray* flags = *values++;
    Hide(data, mask.centering, [&](vtkIdType i) { return flags->GetComponent(i, 0) != 0; });
  }
}
}
