// SPDX-License-Identifier: BSD-3-Clause
#include "Values/ChunkQueue.h"

#include "Core/System/Threads.h"

#include <algorithm>

namespace fieldreaders
{
ChunkQueue::ChunkQueue(Input& input, std::uint64_t offset, const Text& rules, std::uint64_t values)
  : Bytes(input)
  , Cutter(input, offset, rules, values)
{
}

void ChunkQueue::Run(
  std::uint64_t bytes, const Progress& progress, const std::function<void(const Progress&)>& work)
{
  // One thread at a time decodes a stream, and its history must reach back over all their chunks.
  constexpr int mostForStream = 3;
  const int threads = ThreadsFor(std::min(bytes, this->Bytes.MaxSize()));
  RunOnThreads(this->Bytes.IsRandomAccess() ? threads : std::min(threads, mostForStream),
    [&](int thread)
    {
      try
      {
        work(thread == 0 ? progress : Progress());
      }
      catch (...)
      {
        const std::lock_guard lock(this->TurnMutex);
        this->Finished = true;
        this->TurnChanged.notify_all();
        throw;
      }
    });
}

bool ChunkQueue::Take(Chunk& chunk)
{
  {
    const std::lock_guard lock(this->CutterMutex);
    if (this->Finished || !this->Cutter.Next(chunk))
    {
      return false;
    }
    chunk.number = this->Taken++;
  }
  this->Cutter.Load(chunk);
  if (chunk.error)
  {
    chunk.text = "";
  }
  return true;
}

bool ChunkQueue::InTurn(const Chunk& chunk, const std::function<bool()>& handIn)
{
  std::unique_lock lock(this->TurnMutex);
  this->TurnChanged.wait(lock, [&] { return this->Finished || this->Turn == chunk.number; });
  if (this->Finished)
  {
    return false;
  }
  if (chunk.error)
  {
    std::rethrow_exception(chunk.error);
  }
  this->Finished = !handIn();
  ++this->Turn;
  this->TurnChanged.notify_all();
  return true;
}
}
