// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Pipeline_BlockValues_h
#define FieldReaders_Pipeline_BlockValues_h

#include "Pipeline/DataArrays.h"

namespace fieldreaders
{
/// The arrays, masks and positions of a part of a block, read in as few passes as can be.
class BlockValues
{
public:
  /// `positions` may be null.
  BlockValues(const Block& block, const Array* positions, const Box& points, const Box& cells,
    const Progress& progress);

  vtkDataArray* Positions() const { return this->Arrays.back(); }
  /// Drops all points but these, which count from the start of the box.
  void KeepPoints(const std::vector<vtkIdType>& points);
  /// Gives them to a data set that has its cells.
  void AttachTo(vtkDataSet* data) const;

private:
  const Block& Whole;
  std::vector<Excerpt> Excerpts;
  std::vector<DataArrayPtr> Arrays;
};
}

#endif
