// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Values_TextScan_h
#define FieldReaders_Values_TextScan_h

#include "Core/IO/Input.h"
#include "Core/Progress.h"
#include "Values/Placement.h"
#include "Values/Spreadsheet.h"

#include <string>
#include <vector>

namespace fieldreaders
{
/// Where a pass over text stopped.
struct TextEnd
{
  std::uint64_t count = 0;
  /// The end of the last value if there were enough; else the start of `word`, or the end of the
  /// file.
  std::uint64_t offset = 0;
  /// The word that is no value, or the closing comment.
  std::string word;
  /// The last value ends with the file, so some of its digits may be lost.
  bool touchesEnd = false;
  std::optional<Oddity> oddity = std::nullopt;
};

/// The warning for a last value that touches the end, where a format allows that.
constexpr const char* MayBeCutShort =
  "the file ends with its last number, which is wrong if the file was cut short";

/// Counts up to `most` values.
TextEnd SkipText(Input& input, std::uint64_t offset, const Text& rules, std::uint64_t most,
  const Progress& progress);

/// Parses up to `most` values, on several threads, and gives them to placements that share
/// their text and type.
TextEnd PlaceText(Input& input, std::uint64_t offset, const std::vector<Placement>& placements,
  std::uint64_t most, const Progress& progress);

/// The error for a pass that stopped before `expected` values.
Error TooFewValues(
  Input& input, const TextEnd& end, std::uint64_t expected, ScalarType type = ScalarType::Float64);
/// The error for a pass that found one more than `expected`.
Error TooManyValues(Input& input, const TextEnd& end, std::uint64_t expected);
}

#endif
