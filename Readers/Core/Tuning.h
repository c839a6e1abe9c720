// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_Tuning_h
#define FieldReaders_Core_Tuning_h

#include "Core/Limits.h"
#include "Core/Sizes.h"

namespace fieldreaders
{
/// Sizes that decide how work is cut up, and never the values that come of it.
struct Tuning
{
  /// Less work than this is not worth a thread.
  std::uint64_t bytesPerThread = 2 * limits::MiB;
  /// If not 0, it stands for the count of usable cores.
  int cores = 0;
  /// A chunk of text and its values fit a core's own cache, and so does a tile of binary values.
  std::uint64_t chunkBytes = limits::MiB / 2;
  std::int64_t tileBytes = limits::MiB / 4;
  /// Long ranges keep the threads on different huge pages of a fresh array.
  std::int64_t rangeItems = 1 << 19;
  /// What a stream remembers, and the least distance between the bookmarks of a gzip file.
  std::uint64_t historyBytes = 4 * limits::MiB;
  /// Values of a stream that are kept from counting them, which spares decoding it again.
  std::uint64_t keptBytes = 64 * limits::MiB;
  /// Off, the portable paths run on every processor.
  bool usesAvx2 = true;
  /// No single job gets more memory than this.
  std::uint64_t memoryBytes = Unbounded;
};

/// Only tests and fuzzers change it, so that small files take the paths of large ones.
inline Tuning& GetTuning()
{
  static Tuning tuning; // Its constants need no code to set them, and so no lock.
  return tuning;
}
}

#endif
