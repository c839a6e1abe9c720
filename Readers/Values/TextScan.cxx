// SPDX-License-Identifier: BSD-3-Clause
#include "Values/TextScan.h"

#include "Core/Limits.h"
#include "Core/System/Threads.h"
#include "Core/Text/Cursor.h"
#include "Core/Text/TextDecoding.h"
#include "Core/Tuning.h"
#include "Values/Slabs.h"
#include "Values/TextChunks.h"
#include "Values/Words.h"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <list>
#include <mutex>

namespace fieldreaders
{
namespace
{
/// Threads parse chunks side by side, and then take turns to learn how many values came before
/// theirs.
class Scan
{
public:
  Scan(Input& input, std::uint64_t offset, const Text& rules, std::uint64_t most,
    const std::vector<Placement>& placements)
    : Bytes(input)
    , Rules(rules)
    , Most(most)
    , Placements(placements)
    , Type(placements.empty() ? ScalarType::Float64 : placements.front().Stored().type)
    , LastValueEnd(offset == 0 ? ByteOrderMarkLength(input.ReadString(0, 3)) : offset)
    , Cutter(input, this->LastValueEnd, rules, most)
  {
    for (const Placement& placement : placements)
    {
      this->Destinations.emplace_back(placement, most);
    }
  }

  TextEnd Run(const Progress& progress)
  {
    // One thread at a time decodes a stream, and its history must reach back over all their chunks.
    constexpr int mostForStream = 3;
    const int threads =
      ThreadsFor(std::min(SaturatingProduct(this->Most, 8), this->Bytes.MaxSize()));
    RunOnThreads(this->Bytes.IsRandomAccess() ? threads : std::min(threads, mostForStream),
      [&](int thread)
      {
        try
        {
          this->Work(thread == 0 ? progress : Progress());
        }
        catch (...)
        {
          const std::lock_guard lock(this->TurnMutex);
          this->Finished = true;
          this->TurnChanged.notify_all();
          throw;
        }
      });
    if (this->HasLongGap)
    {
      throw HeaderTooLong(this->Bytes, this->LastValueEnd);
    }
    this->Result.oddity = this->FirstOddity;
    return this->Result;
  }

private:
  void Work(const Progress& progress)
  {
    Chunk chunk;
    Words words(this->Rules, this->Type);
    while (const std::optional<std::uint64_t> turn = this->Take(chunk))
    {
      this->Cutter.Load(chunk);
      if (!chunk.error)
      {
        this->Parse(words, chunk, this->Most);
      }
      const std::optional<std::uint64_t> first = this->Settle(*turn, chunk, words);
      if (!first)
      {
        return;
      }
      for (Slabs& destination : this->Destinations)
      {
        destination.Add({ words.Data(), this->Type }, *first, words.Size());
      }
      if (this->Rules.mayBeSpreadsheet && !this->Placements.empty())
      {
        this->LookForOddity(chunk, words.End());
      }
      progress.Report(*first, this->Most);
    }
  }

  void LookForOddity(const Chunk& chunk, std::size_t end)
  {
    const bool isOneColumn = IsReal(this->Type) && this->Placements.front().Stored().stride == 1;
    std::optional<Oddity> found =
      FindSpreadsheetOddity(chunk.text.substr(0, chunk.text.find('\n', end)), isOneColumn);
    const std::lock_guard lock(this->TurnMutex);
    if (found && (!this->FirstOddity || chunk.offset < this->FirstOddity->offset))
    {
      this->FirstOddity = { chunk.offset + found->offset, found->cause };
    }
  }

  void Parse(Words& words, const Chunk& chunk, std::uint64_t most) const
  {
    if (this->Placements.empty())
    {
      words.Count(chunk.text, most);
    }
    else
    {
      words.Parse(chunk.text, most);
    }
  }

  std::optional<std::uint64_t> Take(Chunk& chunk)
  {
    const std::lock_guard lock(this->CutterMutex);
    return !this->Finished && this->Cutter.Next(chunk) ? std::optional(this->Taken++)
                                                       : std::nullopt;
  }

  const Words::Stray* FirstStop(const Words& words, std::uint64_t first) const
  {
    for (const Words::Stray& stray : words.Strays())
    {
      const auto holds = [&](const Placement& placement)
      { return placement.Holds(first + stray.index); };
      if (!this->Rules.hasOtherWords ||
        std::any_of(this->Placements.begin(), this->Placements.end(), holds))
      {
        return &stray;
      }
    }
    return nullptr;
  }

  /// Waits for the chunk's turn. Returns the number of its first value, unless the pass is over.
  std::optional<std::uint64_t> Settle(std::uint64_t turn, const Chunk& chunk, Words& words)
  {
    std::unique_lock lock(this->TurnMutex);
    this->TurnChanged.wait(lock, [&] { return this->Finished || this->Settled == turn; });
    if (this->Finished)
    {
      return std::nullopt;
    }
    if (chunk.error)
    {
      std::rethrow_exception(chunk.error);
    }

    const std::uint64_t first = this->Result.count;
    if (words.Size() > this->Most - first)
    {
      this->Parse(words, chunk, this->Most - first);
    }
    const std::uint64_t chunkEnd = chunk.offset + chunk.text.size();
    if (words.Size() > 0)
    {
      this->LastValueEnd = chunk.offset + words.End();
    }
    this->Result.count += words.Size();
    this->Result.offset = this->Result.count == this->Most ? this->LastValueEnd : chunkEnd;
    this->Result.touchesEnd = chunk.isLast && words.Size() > 0 && this->LastValueEnd == chunkEnd;
    const Words::Stray* stop = this->FirstStop(words, first);
    if (stop != nullptr && first + stop->index < this->Most)
    {
      this->Result = { first + stop->index, chunk.offset + (stop->text.data() - chunk.text.data()),
        std::string(stop->text) };
    }
    const bool isOver = stop != nullptr || this->Result.count == this->Most;
    this->HasLongGap = !isOver && chunkEnd - this->LastValueEnd > limits::HeaderBytes;
    this->Finished = isOver || this->HasLongGap;
    ++this->Settled;
    this->TurnChanged.notify_all();
    return first;
  }

  Input& Bytes;
  const Text& Rules;
  std::uint64_t Most;
  const std::vector<Placement>& Placements;
  std::list<Slabs> Destinations;
  ScalarType Type;
  std::uint64_t LastValueEnd;

  std::mutex CutterMutex;
  ChunkCutter Cutter;
  std::uint64_t Taken = 0;

  std::mutex TurnMutex;
  std::condition_variable TurnChanged;
  std::uint64_t Settled = 0;
  std::atomic<bool> Finished = false;
  /// Too much text has come since the last value.
  bool HasLongGap = false;
  std::optional<Oddity> FirstOddity;
  TextEnd Result;
};
}

TextEnd SkipText(Input& input, std::uint64_t offset, const Text& rules, std::uint64_t most,
  const Progress& progress)
{
  const std::vector<Placement> none;
  return Scan(input, offset, rules, most, none).Run(progress);
}

TextEnd PlaceText(Input& input, std::uint64_t offset, const std::vector<Placement>& placements,
  std::uint64_t most, const Progress& progress)
{
  return Scan(input, offset, std::get<Text>(placements.front().Stored().encoding), most, placements)
    .Run(progress);
}

Error TooFewValues(Input& input, const TextEnd& end, std::uint64_t expected, ScalarType type)
{
  if (end.oddity)
  {
    return input.ErrorAtLine(end.oddity->offset, end.oddity->cause);
  }
  if (end.word.empty())
  {
    return input
      .ErrorAtLine(end.offset,
        Message("the data is cut short: expected ", Amount(expected), " values, found ", end.count))
      .As(ErrorKind::CutShort);
  }
  return input.ErrorAtLine(end.offset,
    Message("expected ", IsReal(type) ? "a number" : "a whole number that fits the declared type",
      ", found ", Quoted(end.word), " after ", end.count, " of ", Amount(expected), " values"));
}

Error TooManyValues(Input& input, const TextEnd& end, std::uint64_t expected)
{
  return input.ErrorAtLine(
    end.offset, Message("too many values: expected ", expected, ", found more"));
}
}
