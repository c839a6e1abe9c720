// SPDX-License-Identifier: BSD-3-Clause
#include "Values/Tiles.h"

#include "Core/System/Threads.h"
#include "Core/Tuning.h"

#include <algorithm>

namespace fieldreaders
{
namespace
{

/// A transposing tile writes runs of this length to the target.
constexpr std::int64_t RunBytes = 256;
/// A thread takes tiles for whole huge pages, so that two do not wait for the same one.
constexpr std::int64_t TilesPerTurn = 32;

Index3 TileLengths(const Placement& placement, std::int64_t sampleBytes, bool mayTranspose)
{
  const Index3 wanted = placement.Wanted().Counts();
  const int across = mayTranspose ? placement.FastestInTarget() : 0;
  Index3 lengths{ 1, 1, 1 };
  if (across != 0)
  {
    lengths[across] = std::clamp<std::int64_t>(RunBytes / sampleBytes, 1, wanted[across]);
  }
  const std::int64_t samples = (across != 0 ? 2 : 1) * GetTuning().tileBytes / sampleBytes;
  for (int axis = 0; axis < 3; ++axis)
  {
    const std::int64_t others = static_cast<std::int64_t>(Product(lengths)) / lengths[axis];
    lengths[axis] = std::clamp(samples / others, lengths[axis], wanted[axis]);
    if (lengths[axis] < wanted[axis])
    {
      break;
    }
  }
  return lengths;
}

class Tiling
{
public:
  Tiling(const SampleSupply& supply, const std::vector<Lane>& lanes)
    : Supply(supply)
    , Lanes(lanes)
    , Lead(lanes.front().placement)
    , Wanted(Box::Of(this->Lead.Wanted().Counts()))
    , Stride(static_cast<std::int64_t>(this->Lead.Stored().stride) * this->Lead.Wanted().step[0])
    , ValueBytes(static_cast<std::int64_t>(SizeOf(supply.type)))
    , Lengths(TileLengths(this->Lead, this->Stride * this->ValueBytes, supply.isRandomAccess))
  {
    for (const Lane& lane : lanes)
    {
      this->Span = std::max(this->Span, lane.first + lane.placement.Stored().width);
    }
    for (int axis = 0; axis < 3; ++axis)
    {
      this->Tiles[axis] =
        (this->Wanted.Length(axis) + this->Lengths[axis] - 1) / this->Lengths[axis];
    }
  }

  std::int64_t Count() const { return static_cast<std::int64_t>(Product(this->Tiles)); }
  std::uint64_t Bytes() const { return this->Wanted.Size() * this->Stride * this->ValueBytes; }

  void Place(std::int64_t number, std::vector<char>& buffer) const
  {
    const Box tile = this->TileAt(number);
    if (this->Lanes.size() == 1 && this->Lead.IsVerbatim(this->Supply.type))
    {
      this->Fetch(tile, this->Lead.AddressOf(tile.begin));
      this->Lead.OnPlaced(tile);
      return;
    }
    buffer.resize(std::max<std::size_t>(
      buffer.size(), ((tile.Size() - 1) * this->Stride + this->Span) * this->ValueBytes));
    this->Fetch(tile, buffer.data());
    const Index3 strides{ this->Stride, this->Stride * tile.Length(0),
      this->Stride * tile.Length(0) * tile.Length(1) };
    for (const Lane& lane : this->Lanes)
    {
      lane.placement.PlaceBox(
        Values{ buffer.data(), this->Supply.type }.From(lane.first), tile, strides);
    }
  }

private:
  Box TileAt(std::int64_t number) const
  {
    // Tiles that follow one another continue the same rows of the target.
    const int first = this->Supply.isRandomAccess ? this->Lead.FastestInTarget() : 0;
    Box tile;
    for (const int axis : { first, first == 0 ? 1 : 0, first == 2 ? 1 : 2 })
    {
      tile.begin[axis] = number % this->Tiles[axis] * this->Lengths[axis];
      tile.end[axis] = tile.begin[axis] + this->Lengths[axis];
      number /= this->Tiles[axis];
    }
    return tile.Intersection(this->Wanted);
  }

  /// Asks once for each stretch of the tile that is unbroken in the file.
  void Fetch(const Box& tile, char* buffer) const
  {
    Box starts = tile;
    std::int64_t samples = 1;
    for (int axis = 0; axis < 3; ++axis)
    {
      samples *= tile.Length(axis);
      starts.end[axis] = starts.begin[axis] + 1;
      if (tile.Length(axis) < this->Lead.Counts()[axis] ||
        this->Lead.Wanted().step[std::min(axis + 1, 2)] > 1)
      {
        break;
      }
    }
    std::int64_t done = 0;
    ForEachIndex(starts,
      [&](const Index3& start)
      {
        this->Supply.fill(FlatIndex(this->Lead.Wanted().At(start), this->Lead.Counts()),
          (samples - 1) * this->Stride + this->Span,
          buffer + done * this->Stride * this->ValueBytes);
        done += samples;
      });
  }

  const SampleSupply& Supply;
  const std::vector<Lane>& Lanes;
  const Placement& Lead;
  Box Wanted;
  /// From one wanted sample of a row to the next.
  std::int64_t Stride;
  std::int64_t ValueBytes;
  Index3 Lengths;
  Index3 Tiles{};
  /// The values of each sample that some lane uses.
  std::int64_t Span = 0;
};
}

void PlaceTiles(
  const SampleSupply& supply, const std::vector<Lane>& lanes, const Progress& progress)
{
  const Tiling tiling(supply, lanes);
  const int threads = supply.isRandomAccess ? ThreadsFor(tiling.Bytes()) : 1;
  const std::int64_t turn = std::clamp<std::int64_t>(tiling.Count() / threads / 2, 1, TilesPerTurn);
  std::vector<std::vector<char>> buffers(threads);
  ParallelFor(tiling.Count(), turn, threads, progress,
    [&](std::int64_t begin, std::int64_t end, int thread)
    {
      for (std::int64_t tile = begin; tile < end; ++tile)
      {
        tiling.Place(tile, buffers[thread]);
      }
    });
}
}
