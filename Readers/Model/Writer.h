// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_Writer_h
#define FieldReaders_Model_Writer_h

#include "Core/IO/Output.h"
#include "Model/Operand.h"

namespace fieldreaders
{
/// One array on a whole image, which is all that the writers save.
struct ImageArray
{
  Index3 counts{};
  /// Where the first sample lies: at a point, or at the center of a cell.
  Vector3 first{};
  Vector3 step{};
  DataArray values;
  std::optional<double> time;
  Centering centering = Centering::Point;
  /// The frame that it is of, or this process's piece of that.
  DataSet frame;
};

using ImageWriter = std::function<void(const ImageArray&, const Options&, Output&, const Job&)>;

/// How a format is saved, as hosts know it.
struct WriterInfo
{
  std::string name;
  std::vector<std::string> extensions;
  OptionTable options;
  /// 0 if a sample may have any number of components.
  int width = 0;
  /// Where the values of a bare array are taken to lie.
  Centering usualCentering = Centering::Cell;
  ImageWriter write;
  /// In the place of `write`, for a format whose files depend on all frames that are saved.
  ImageWriter (*writerFor)(const WriterInfo&, const Operand&, const Options&, const Job&) = nullptr;
};

namespace options
{
constexpr const char* Array = "Array";
constexpr const char* WriteTimeSteps = "WriteTimeSteps";

/// `own`, after the options of every writer.
OptionTable ForWriter(OptionTable own = {});
}

/// Whether all its frames are saved, and not only the one that is shown.
bool IsSavedAsSeries(const Operand& input, const Options& options);
}

#endif
