// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OVF_Run_h
#define FieldReaders_Formats_OVF_Run_h

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace fieldreaders::ovf
{
/// What the name of a file in a run tells.
struct RunName
{
  enum class Style
  {
    /// BASE-SOURCE-QUANTITY-STAGE-ITERATION.EXT, or mmSolve2D's BASE.fieldSTAGE-passITERATION.EXT
    Oommf,
    /// NAME000012.ovf
    Mumax,
    /// Any other name that ends in a number.
    Numbered
  };

  Style style = Style::Numbered;
  /// The name without its numbers, which the frames of one quantity share.
  std::string quantity;
  /// What the quantities of one simulation share.
  std::string base;
  /// Stage and iteration, or 0 and a counter.
  std::pair<std::int64_t, std::int64_t> numbers;
};

/// Nothing for a name that has no number or no OVF extension.
std::optional<RunName> ParseRunName(std::string_view name);

/// The given files and all other frames of their runs, each run in its order.
std::vector<std::string> WholeRuns(const std::vector<std::string>& paths);
}

#endif
