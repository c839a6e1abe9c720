// SPDX-License-Identifier: BSD-3-Clause
#include "Model/FrameLoop.h"

#include "Core/Limits.h"
#include "Core/Sizes.h"
#include "Core/System/Threads.h"

#include <algorithm>
#include <atomic>
#include <map>
#include <mutex>
#include <utility>

namespace fieldreaders
{
namespace
{
std::uint64_t BytesOfFrame(const DataSet& frame)
{
  const auto bytesOf = [](const DataArray& array) -> std::uint64_t
  { return array.count * array.width * SizeOf(array.type); };
  std::uint64_t bytes = bytesOf(frame.positions);
  for (const DataSetAttributes* samples : { &frame.points, &frame.cells })
  {
    for (const DataArray& array : samples->arrays)
    {
      bytes += bytesOf(array);
    }
  }
  return bytes;
}

bool ReadsFromFiles(const Operand& input, const Job& job)
{
  return input.newFrameReader && job.ranks.count == 1;
}
}

int ThreadsForFrames(const DataSet& frame, std::size_t count)
{
  // Opening a file costs as much as copying this.
  constexpr std::uint64_t bytesLikeOpening = limits::MiB / 4;
  // Larger frames are read one at a time, each on several threads.
  constexpr std::uint64_t mostBytesInFlight = 64 * limits::MiB;
  const std::uint64_t bytes = BytesOfFrame(frame) + bytesLikeOpening;
  const std::uint64_t most = std::min<std::uint64_t>(mostBytesInFlight / bytes, count);
  const int worthwhile = ThreadsFor(SaturatingProduct(count, bytes));
  return static_cast<int>(std::clamp<std::uint64_t>(most, 1, worthwhile));
}

int ThreadsForFrames(const Operand& input, std::size_t count, const Job& job)
{
  return ReadsFromFiles(input, job) ? ThreadsForFrames(input.data, count) : 1;
}

void ForEachOnThreads(std::size_t count, int threads, const Job& job,
  const std::function<void(std::size_t, const Job&, int)>& work)
{
  std::mutex mutex;
  std::map<std::size_t, std::vector<Diagnostic>> warnings;
  std::exception_ptr failure;
  std::atomic<std::size_t> firstFailed = count;
  const auto attempt = [&](std::size_t index, int thread)
  {
    Job own;
    try
    {
      if (thread == 0)
      {
        job.progress.Report(index, count);
      }
      if (threads == 1)
      {
        own.progress = job.progress.Part(index, count);
      }
      work(index, own, thread);
    }
    catch (const std::exception&)
    {
      const std::lock_guard lock(mutex);
      if (index < firstFailed)
      {
        firstFailed = index;
        failure = std::current_exception();
      }
    }
    if (!own.warnings->All().empty())
    {
      const std::lock_guard lock(mutex);
      warnings[index] = own.warnings->All();
    }
  };
  // Threads that fill neighboring frames of a fresh array would both clear each huge page.
  const auto grain = static_cast<std::int64_t>(std::clamp<std::size_t>(count / 8 / threads, 1, 64));
  ParallelFor(static_cast<std::int64_t>(count), grain, threads, {},
    [&](std::size_t begin, std::size_t end, int thread)
    {
      for (std::size_t index = begin; index < end && index < firstFailed; ++index)
      {
        attempt(index, thread);
      }
    });
  warnings.erase(warnings.upper_bound(firstFailed), warnings.end());
  for (const auto& [index, list] : warnings)
  {
    for (const Diagnostic& warning : list)
    {
      job.warnings->Add(warning);
    }
  }
  if (failure)
  {
    std::rethrow_exception(failure);
  }
}

Allocator AllocatorFrom(std::vector<DataArray> arrays)
{
  return [unused = std::make_shared<std::vector<DataArray>>(std::move(arrays))](
           ScalarType type, int width, std::int64_t count)
  {
    for (DataArray& array : *unused)
    {
      if (array && array.type == type && array.width == width && array.count == count)
      {
        return std::exchange(array.buffer, nullptr);
      }
    }
    return HeapBuffer(type, width, count);
  };
}

void ForEachFrame(const Operand& input, std::size_t begin, std::size_t end, const Job& job,
  const FrameVisitor& visit)
{
  const std::size_t count = end - begin;
  if (ReadsFromFiles(input, job))
  {
    std::vector<FrameReader> readers(ThreadsForFrames(input.data, count));
    std::generate(readers.begin(), readers.end(), input.newFrameReader);
    ForEachOnThreads(count, static_cast<int>(readers.size()), job,
      [&](std::size_t index, const Job& own, int thread)
      { visit(begin + index, readers[thread](begin + index, own), own, thread); });
    return;
  }
  for (std::size_t step = begin; step < end; ++step)
  {
    DataSet data;
    job.ranks.ShareErrors(
      [&]
      {
        job.progress.Report(step - begin, count);
        data = input.readFrame(step);
      });
    visit(step, data, job.Part(step - begin, count), 0);
  }
}
}
