// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OVF_Run_h
#define FieldReaders_Formats_OVF_Run_h

#include "Model/Format.h"
#include "Model/RunNames.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace fieldreaders::ovf
{
constexpr std::array<std::string_view, 6> Extensions{ "ovf", "omf", "ohf", "oef", "obf", "svf" };

/// What the name of a file in a run tells.

struct FrameName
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
std::optional<FrameName> ParseFrameName(std::string_view name);

RunName RunNameOf(const std::string& path);

/// The given files and all other frames of their runs, each run in its order.
std::vector<std::string> WholeRuns(const std::vector<std::string>& paths);

/// The first frame of a file, as far as a listing describes it. It has the error if there is one.
Frame FirstFrameOf(const Format& format, const std::string& path);

/// Whether the files of a mumax3 frame's quantity that are numbered just before and after it have
/// other times, so that its time tells its state.
bool IsAloneAtItsTime(const Format& format, const std::string& path, double time);

std::optional<RowQuery> RowOfFrame(
  const Format& format, const std::string& path, const Frame& frame);
}

#endif
