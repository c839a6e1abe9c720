// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_ReaderOptions_h
#define FieldReaders_Model_ReaderOptions_h

#include "Model/Options.h"

#include <array>
#include <cstdint>

namespace fieldreaders
{
/// The options that the engine acts on. A format lists those that suit it in its table.
namespace options
{
Option WholeRun();
Option FollowRun();
Option JoinPieces();
Option ValuesAt();
Option IsMagnetization();
Option HideEmptyCells();
Option RemoveEmptyCells();
/// `own`, and the options that choose a part of a grid.
OptionTable WithRegion(OptionTable own);
}

/// Their values. Those that a format lacks are off.
struct ReaderOptions
{
  ReaderOptions() = default;
  explicit ReaderOptions(const Options& chosen);

  /// It is also on when a run is followed.
  bool wholeRun = false;
  bool followRun = false;
  bool joinPieces = false;
  bool magnetizationIsAutomatic = true;
  bool hideEmptyCells = false;
  bool removeEmptyCells = false;
  std::array<std::int64_t, 6> region{ 0, -1, 0, -1, 0, -1 };
  std::array<std::int64_t, 3> stride{ 1, 1, 1 };
};
}

#endif
