// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/ReadAhead.h"

#include "Model/FrameLoop.h"

#include <algorithm>

namespace fieldreaders
{
namespace
{
std::vector<DataArray> NewArraysLike(const Result& result, const Job& job)
{
  std::vector<DataArray> arrays;
  for (const DataSet& block : result.blocks)
  {
    for (const DataSetAttributes* samples : { &block.points, &block.cells })
    {
      for (const DataArray& like : samples->arrays)
      {
        arrays.push_back(job.NewArray(like.type, like.width, like.count));
      }
    }
  }
  return arrays;
}
}

void ReadAhead::KeepClones(const Reader& reader, std::size_t count)
{
  // A clone shares its metadata until one of the two lists its steps again.
  const auto isCurrent = [&](const Reader& clone)
  { return &clone.GetMetadata() == &reader.GetMetadata(); };
  if (!std::all_of(this->Clones.begin(), this->Clones.end(), isCurrent))
  {
    this->Clones.clear();
  }
  while (this->Clones.size() < count)
  {
    this->Clones.push_back(reader.Clone());
  }
}

std::vector<Result> ReadAhead::Read(
  const Reader& reader, const Request& request, std::size_t count, const Job& job)
{
  if (count == 0 || count > reader.StepCount())
  {
    throw UsageError(Message("expected from 1 to ", reader.StepCount(), " steps, found ", count));
  }
  std::vector<Result> results(count);
  this->KeepClones(reader, 1);
  results.front() = this->Clones.front().Read(request, job.Part(0, count));

  // Only the calling thread may allocate or free what is the job's.
  std::vector<std::vector<DataArray>> rooms;
  for (std::size_t later = 1; later < count; ++later)
  {
    rooms.push_back(NewArraysLike(results.front(), job));
  }
  // With more, the host's own work for each frame is the limit.
  constexpr int mostThreads = 4;
  const int threads =
    std::min(ThreadsForFrames(results.front().blocks.front(), count - 1), mostThreads);
  this->KeepClones(reader, threads);
  ForEachOnThreads(count - 1, threads, job,
    [&](std::size_t later, Job own, int thread)
    {
      Request ofStep = request;
      ofStep.step += 1 + later;
      own.allocator = AllocatorFrom(rooms[later]);
      results[1 + later] = this->Clones[thread].Read(ofStep, own);
    });
  return results;
}
}
