// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Values_ValueReader_h
#define FieldReaders_Values_ValueReader_h

#include "Core/IO/Input.h"
#include "Core/IO/Open.h"
#include "Core/Progress.h"
#include "Core/Warnings.h"
#include "Values/Passes.h"

#include <map>
#include <vector>

namespace fieldreaders
{
/// Reads described values into a caller's buffers. It holds at most one file open.
class ValueReader
{
public:
  /// Without `warnings`, doubts go unsaid.
  explicit ValueReader(Warnings* warnings = nullptr)
    : Reported(warnings)
  {
  }

  /// Throws if a file is missing, or too short for its samples. Call it before allocating.
  void RequireStored(const Array& array, const Selection& samples);

  /// Fills the targets, passing once over values that several of them share.
  void Read(const std::vector<Target>& targets, const Progress& progress);

  /// Some samples, as doubles.
  std::vector<double> ReadNumbers(Array array, const Selection& samples);
  std::vector<double> ReadNumbers(const Storage& storage);

private:
  std::uint64_t StartOfText(const Storage& storage);
  void ReadText(const Pass& pass, const Progress& progress);
  void ReadBinary(const Pass& pass, const Progress& progress);

  Warnings* Reported;
  /// The one file that is open.
  LatestInput Latest;
  /// For a file and an offset: where the text is after so many lines.
  std::map<std::pair<SourcePtr, std::uint64_t>, std::map<std::uint64_t, std::uint64_t>> LineStarts;
};

/// Throws if `input` cannot hold `values` values at the storage's offset.
void RequireRoom(const Input& input, const Storage& storage, std::uint64_t values);
}

#endif
