// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_Operand_h
#define FieldReaders_Model_Operand_h

#include "Model/DataSet.h"
#include "Model/Options.h"

namespace fieldreaders
{
/// An input of an analysis or a writer.
struct Operand
{
  /// This process's piece of the frame that is shown. Of several blocks, the first.
  DataSet data;
  std::vector<DataSet> otherBlocks;
  /// Of all frames, and of this one.
  std::vector<double> times;
  std::optional<double> time;
  /// Gives the same piece of any frame. The host has it only for work that asks for a whole run.
  std::function<DataSet(std::size_t)> readFrame;

  /// Whether the times are 0, 1, 2 ..., as they are where the files' own are of no use.
  bool HasIndicesForTimes() const;
};

/// An array, and where it lies.
struct PlacedArray
{
  DataArray array;
  Centering centering = Centering::Point;
};

/// The array of that name on the points or else, or if `prefersCells`, on the cells.
std::optional<PlacedArray> FindArray(
  const DataSet& data, const std::string& name, bool prefersCells);

/// The first array for which `suits` holds, on the cells or else on the points.
std::optional<PlacedArray> FindArray(
  const DataSet& data, const std::function<bool(const DataArray&)>& suits);

namespace options
{
/// `own`, after the option `name` that names an array and one that says where to look for it first.
OptionTable WithArray(const std::string& name, const std::string& help, OptionTable own = {});
constexpr const char* PrefersCells = "PrefersCells";
}
}

#endif
