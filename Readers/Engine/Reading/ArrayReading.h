// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Reading_ArrayReading_h
#define FieldReaders_Engine_Reading_ArrayReading_h

#include "Engine/Reading/BlockRequest.h"

namespace fieldreaders
{
/// The samples of an array that are to be read.
struct ArrayPart
{
  const Array* array;
  Selection samples;
};

/// Reads them in as few passes as can be, after checking the files' sizes and the memory.
std::vector<DataArray> ReadArrays(
  const std::vector<ArrayPart>& parts, bool wantsRanges, const Job& job);

/// The arrays, masks and positions of a part of a block.
class BlockValues
{
public:
  /// `positions` may be null.
  BlockValues(const Block& block, const Array* positions, const Selection& points,
    const Selection& cells, bool wantsRanges, const Job& job);

  const DataArray& Positions() const { return this->Arrays.back(); }
  /// Drops all points but these, which count from the first that was read.
  void KeepPoints(const std::vector<std::int64_t>& points, const Job& job);
  /// Gives the arrays to a data set that has its mesh, and hides what the masks say.
  void AddTo(DataSet& data, const Job& job) const;

private:
  const Block* Described;
  std::vector<ArrayPart> Parts;
  std::vector<DataArray> Arrays;
};
}

#endif
