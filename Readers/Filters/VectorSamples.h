// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Filters_VectorSamples_h
#define FieldReaders_Filters_VectorSamples_h

#include "Model/Array.h"

#include <vtkType.h>

class vtkAlgorithm;
class vtkDataArray;
class vtkDataSet;
class vtkImageData;
class vtkUnsignedCharArray;

namespace fieldreaders
{
/// The vectors that a filter works on, on cells or on points.
class VectorSamples
{
public:
  /// The filter's input array 0 or, if that names none, the active or first vectors.
  VectorSamples(vtkAlgorithm* filter, vtkDataSet* data);

  /// Why they cannot be used, or empty. A piece without points is fine, and has no samples.
  const std::string& Problem() const { return this->Trouble; }
  vtkIdType Count() const;
  Centering GetCentering() const { return this->Place; }

  /// Zero for a sample that is hidden.
  Vector3 At(vtkIdType sample) const;
  /// False for a sample that another process counts.
  bool IsOwn(vtkIdType sample) const;
  /// The samples' indices in the whole image, if the data is one.
  Box Indices() const;

private:
  void FindUnnamed();

  vtkDataSet* Data;
  vtkImageData* Image;
  vtkDataArray* Vectors = nullptr;
  vtkUnsignedCharArray* Ghosts = nullptr;
  Centering Place = Centering::Cell;
  std::string Trouble;
};
}

#endif
