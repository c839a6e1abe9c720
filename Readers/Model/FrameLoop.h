// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_FrameLoop_h
#define FieldReaders_Model_FrameLoop_h

#include "Model/Operand.h"

// Work on many frames at once, for analyses, writers and stacks.
namespace fieldreaders
{
/// `own` is the only job that it may use, and `thread` is below ThreadsForFrames.
using FrameVisitor =
  std::function<void(std::size_t step, const DataSet& data, const Job& own, int thread)>;

/// Reads and visits the frames from `begin` up to `end`. Frames that come straight from files are
/// shared among threads, in no fixed order. Others come in order, on the calling thread.
/// Throws the error of the first step that fails.
void ForEachFrame(const Operand& input, std::size_t begin, std::size_t end, const Job& job,
  const FrameVisitor& visit);

/// The threads that ForEachFrame takes for `count` frames.
int ThreadsForFrames(const Operand& input, std::size_t count, const Job& job);
/// The threads that are worth starting for `count` frames like this one.
int ThreadsForFrames(const DataSet& frame, std::size_t count);

/// Calls `work` with each index below `count`, and with a job that allocates on the heap. The
/// warnings and the error are those that a loop on one thread would give.
void ForEachOnThreads(std::size_t count, int threads, const Job& job,
  const std::function<void(std::size_t index, const Job& own, int thread)>& work);

/// Hands out the memory of each of these arrays once, for an array of its type and size, and the
/// heap's for others. With it another thread can fill memory that the host has allocated.
Allocator AllocatorFrom(std::vector<DataArray> arrays);
}

#endif
