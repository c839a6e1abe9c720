// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Values_ChunkQueue_h
#define FieldReaders_Values_ChunkQueue_h

#include "Core/Progress.h"
#include "Values/TextChunks.h"

#include <atomic>
#include <condition_variable>
#include <mutex>

namespace fieldreaders
{
/// One pass over text. Threads parse chunks side by side, and then take turns, in the order of the
/// file, to hand in what they have found.
class ChunkQueue
{
public:
  /// `values` is about how many are wanted. The rules must outlive the queue.
  ChunkQueue(Input& input, std::uint64_t offset, const Text& rules, std::uint64_t values);

  /// Runs `work` on the threads that so many bytes are worth. Only the caller's reports progress.
  void Run(std::uint64_t bytes, const Progress& progress,
    const std::function<void(const Progress&)>& work);

  /// False once the pass is over. A chunk that could not be read has no text.
  bool Take(Chunk& chunk);

  /// Waits until all earlier chunks have been handed in, and calls `handIn`, which tells whether
  /// the pass goes on. False if the pass ended before this chunk. Throws if that was not read.
  bool InTurn(const Chunk& chunk, const std::function<bool()>& handIn);

private:
  Input& Bytes;

  std::mutex CutterMutex;
  ChunkCutter Cutter;
  std::uint64_t Taken = 0;

  std::mutex TurnMutex;
  std::condition_variable TurnChanged;
  std::uint64_t Turn = 0;
  std::atomic<bool> Finished = false;
};
}

#endif
