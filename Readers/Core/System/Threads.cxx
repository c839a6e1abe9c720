// SPDX-License-Identifier: BSD-3-Clause
#include "Core/System/Threads.h"

#include "Core/HostNames.h"
#include "Core/System/System.h"
#include "Core/Text/Numbers.h"
#include "Core/Tuning.h"

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <mutex>
#include <thread>
#include <vector>

namespace fieldreaders
{
int ThreadsFor(std::uint64_t bytes)
{
  // Beyond this, memory bandwidth is the limit and more threads only add buffers.
  constexpr std::uint64_t most = 16;
  const auto worthwhile =
    static_cast<std::int64_t>(std::min(bytes / GetTuning().bytesPerThread, most));
  if (worthwhile < 2)
  {
    return 1;
  }
  const char* setting = std::getenv(hostnames::ThreadLimit);
  const std::int64_t allowed = setting != nullptr ? ParseInteger(setting).value_or(0) : 0;
  return std::min(GetTuning().cores > 0 ? GetTuning().cores : UsableCores(),
    static_cast<int>(allowed > 0 ? std::min(allowed, worthwhile) : worthwhile));
}

namespace
{
/// Waits for its threads however its scope is left.
struct HelperThreads
{
  HelperThreads() = default;
  HelperThreads(const HelperThreads&) = delete;
  HelperThreads& operator=(const HelperThreads&) = delete;
  ~HelperThreads()
  {
    std::for_each(threads.begin(), threads.end(), std::mem_fn(&std::thread::join));
  }

  std::vector<std::thread> threads;
};
}

void RunOnThreads(int threads, const std::function<void(int)>& work)
{
  std::mutex mutex;
  std::exception_ptr failure;
  const auto guarded = [&](int thread)
  {
    try
    {
      work(thread);
    }
    // At exit, Python ends a thread that calls back by unwinding it. That must not be caught.
    catch (const std::exception&)
    {
      const std::lock_guard lock(mutex);
      failure = failure ? failure : std::current_exception();
    }
  };
  {
    HelperThreads helpers;
    for (int thread = 1; thread < threads; ++thread)
    {
      try
      {
        helpers.threads.emplace_back(guarded, thread);
      }
      catch (const std::exception&)
      {
        break; // The threads that did start share all the work.
      }
    }
    guarded(0);
  }
  if (failure)
  {
    std::rethrow_exception(failure);
  }
}

void ParallelFor(std::int64_t count, std::int64_t grain, int threads, const Progress& progress,
  const std::function<void(std::int64_t, std::int64_t, int)>& work)
{
  std::atomic<std::int64_t> next = 0;
  RunOnThreads(threads,
    [&](int thread)
    {
      try
      {
        for (std::int64_t begin = next.fetch_add(grain); begin < count;
             begin = next.fetch_add(grain))
        {
          if (thread == 0)
          {
            progress.Report(begin, count);
          }
          work(begin, std::min(begin + grain, count), thread);
        }
      }
      catch (...)
      {
        next = count;
        throw;
      }
    });
}

void ForRanges(std::int64_t count, std::size_t itemBytes, const Progress& progress,
  const std::function<void(std::int64_t, std::int64_t)>& work)
{
  ParallelFor(count, GetTuning().rangeItems, ThreadsFor(SaturatingProduct(count, itemBytes)),
    progress, [&](std::int64_t begin, std::int64_t end, int /*thread*/) { work(begin, end); });
}
}
