// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_System_Threads_h
#define FieldReaders_Core_System_Threads_h

#include "Core/Progress.h"

#include <cstdint>
#include <functional>

namespace fieldreaders
{
/// The threads worth starting for this many bytes, within the usable cores and the user's limit.
int ThreadsFor(std::uint64_t bytes);

/// Runs `work(thread)` on up to `threads` threads, of which number 0 is the caller.
/// Rethrows the first exception once all have finished.
void RunOnThreads(int threads, const std::function<void(int)>& work);

/// Shares out [0, count) in ranges of `grain`, in rising order, to `work(begin, end, thread)`.
void ParallelFor(std::int64_t count, std::int64_t grain, int threads, const Progress& progress,
  const std::function<void(std::int64_t, std::int64_t, int)>& work);

/// Calls `work(begin, end)` on several threads for ranges of items of about `itemBytes` each.
void ForRanges(std::int64_t count, std::size_t itemBytes, const Progress& progress,
  const std::function<void(std::int64_t, std::int64_t)>& work);
}

#endif
