// SPDX-License-Identifier: BSD-3-Clause
#include "Values/TextScan.h"

#include "Core/Limits.h"
#include "Core/Text/Cursor.h"
#include "Core/Text/TextDecoding.h"
#include "Values/ChunkQueue.h"
#include "Values/NumberParser.h"
#include "Values/Slabs.h"

#include <algorithm>
#include <list>
#include <mutex>

namespace fieldreaders
{
namespace
{
/// In its turn, each chunk learns how many values came before its own.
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
    , Chunks(input, this->LastValueEnd, rules, most)
  {
    for (const Placement& placement : placements)
    {
      this->Destinations.emplace_back(placement, most);
    }
  }

  TextEnd Run(const Progress& progress)
  {
    this->Chunks.Run(
      SaturatingProduct(this->Most, 8), progress, [this](const Progress& own) { this->Work(own); });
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
    NumberParser parser(this->Rules, this->Type);
    while (this->Chunks.Take(chunk))
    {
      this->Parse(parser, chunk, this->Most);
      std::uint64_t first = 0;
      const auto handIn = [&]
      {
        first = this->Result.count;
        return this->Settle(chunk, parser);
      };
      if (!this->Chunks.InTurn(chunk, handIn))
      {
        return;
      }
      for (Slabs& destination : this->Destinations)
      {
        destination.Add({ parser.Data(), this->Type }, first, parser.Size());
      }
      if (this->Rules.mayBeSpreadsheet && !this->Placements.empty())
      {
        this->LookForOddity(chunk, parser.End());
      }
      progress.Report(first, this->Most);
    }
  }

  void LookForOddity(const Chunk& chunk, std::size_t end)
  {
    const bool isOneColumn = IsReal(this->Type) && this->Placements.front().Stored().stride == 1;
    std::optional<Oddity> found =
      FindSpreadsheetOddity(chunk.text.substr(0, chunk.text.find('\n', end)), isOneColumn);
    const std::lock_guard lock(this->OddityMutex);
    if (found && (!this->FirstOddity || chunk.offset < this->FirstOddity->offset))
    {
      this->FirstOddity = { chunk.offset + found->offset, found->cause };
    }
  }

  void Parse(NumberParser& parser, const Chunk& chunk, std::uint64_t most) const
  {
    if (this->Placements.empty())
    {
      parser.Count(chunk.text, most);
    }
    else
    {
      parser.Parse(chunk.text, most);
    }
  }

  const NumberParser::Stray* FirstStop(const NumberParser& parser, std::uint64_t first) const
  {
    for (const NumberParser::Stray& stray : parser.Strays())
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

  /// False if the pass ends with this chunk.
  bool Settle(const Chunk& chunk, NumberParser& parser)
  {
    const std::uint64_t first = this->Result.count;
    if (parser.Size() > this->Most - first)
    {
      this->Parse(parser, chunk, this->Most - first);
    }
    const std::uint64_t chunkEnd = chunk.offset + chunk.text.size();
    if (parser.Size() > 0)
    {
      this->LastValueEnd = chunk.offset + parser.End();
    }
    this->Result.count += parser.Size();
    this->Result.offset = this->Result.count == this->Most ? this->LastValueEnd : chunkEnd;
    this->Result.touchesEnd = chunk.isLast && parser.Size() > 0 && this->LastValueEnd == chunkEnd;
    const NumberParser::Stray* stop = this->FirstStop(parser, first);
    if (stop != nullptr && first + stop->index < this->Most)
    {
      this->Result = { first + stop->index, chunk.offset + (stop->text.data() - chunk.text.data()),
        std::string(stop->text) };
    }
    const bool isOver = stop != nullptr || this->Result.count == this->Most;
    this->HasLongGap = !isOver && chunkEnd - this->LastValueEnd > limits::HeaderBytes;
    return !isOver && !this->HasLongGap;
  }

  Input& Bytes;
  const Text& Rules;
  std::uint64_t Most;
  const std::vector<Placement>& Placements;
  std::list<Slabs> Destinations;
  ScalarType Type;
  std::uint64_t LastValueEnd;
  ChunkQueue Chunks;

  /// Too much text has come since the last value.
  bool HasLongGap = false;
  std::mutex OddityMutex;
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
