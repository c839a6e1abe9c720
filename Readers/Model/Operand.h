// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_Operand_h
#define FieldReaders_Model_Operand_h

#include "Model/DataSet.h"
#include "Model/Options.h"

namespace fieldreaders
{
/// Reads the piece of one frame into memory of the job's.
using FrameReader = std::function<DataSet(std::size_t step, const Job& job)>;

/// An array that a filter only hands on keeps its address.
struct ArrayIdentity
{
  std::string name;
  std::uint64_t address = 0;

  bool operator==(const ArrayIdentity& other) const
  {
    return name == other.name && address == other.address;
  }
};

/// The point and cell arrays of one filter of a pipeline.
struct FilterArrays
{
  /// Of all its inputs.
  std::vector<ArrayIdentity> inputs;
  std::vector<ArrayIdentity> outputs;
};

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
  /// Set only where the frames come straight from files. Each result may be used by another thread.
  std::function<FrameReader()> newFrameReader;

  // Only writers get the next three.
  /// The files that the frames are read from, which no series may replace.
  std::vector<std::string> files;
  /// Its arrays come from one of our readers, so that only `history` can have changed them.
  bool isAsRead = false;
  /// The filters that led to `data` along their first inputs, the last one first.
  std::vector<FilterArrays> history;

  /// Whether the times only count the frames, since the files' own are of no use.
  bool HasIndicesForTimes() const;
  /// A filter may have scaled the times of its source. Their unit is then unknown, in all frames.
  void ForgetUnitOfScaledTimes(const std::vector<double>& ofSource);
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
