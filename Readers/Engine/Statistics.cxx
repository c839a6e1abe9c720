// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Statistics.h"

#include "Core/HostNames.h"
#include "Core/Limits.h"
#include "Core/System/Memory.h"
#include "Engine/Reading/MemoryAdvice.h"
#include "Values/RangeFinder.h"

namespace fieldreaders
{
namespace
{
int PiecesFor(const RunMetadata& metadata, const Request& request, std::size_t blocks)
{
  const std::uint64_t room = std::clamp<std::uint64_t>(AvailableMemory() / 8, 1, 128 * limits::MiB);
  std::uint64_t bytes = 0;
  // A region that does not fit is for the read to report.
  Attempt(
    [&]
    {
      bytes = metadata.firstBlock
        ? BytesNeeded(*metadata.firstBlock, { {}, request.region, false, "" }, {})
        : 0;
    });
  return static_cast<int>(
    std::min<std::uint64_t>(SaturatingProduct(bytes, blocks) / room + 1, 1U << 24U));
}

void AddArray(DataArray array, Centering centering, std::vector<ArrayStatistics>& arrays)
{
  const std::vector<Range> ranges =
    array.texts ? std::vector<Range>() : RangeFinder(array).Finish();
  auto known = std::find_if(arrays.begin(), arrays.end(),
    [&](const ArrayStatistics& other)
    { return other.array.name == array.name && other.centering == centering; });
  array.buffer = nullptr;
  known = known != arrays.end() ? known : arrays.insert(known, { array, centering, std::nullopt });
  if (!ranges.empty())
  {
    const std::array<double, 2> before = known->range.value_or(ranges.back().all);
    known->range = { std::min(before[0], ranges.back().all[0]),
      std::max(before[1], ranges.back().all[1]) };
  }
}

void AddPiece(const DataSet& piece, BlockStatistics& block)
{
  block.name = piece.name;
  if (piece.Count(Centering::Point) == 0 && piece.kind != MeshKind::Table)
  {
    return;
  }
  block.kind = piece.kind;
  block.fieldData = piece.fieldData;
  block.cells += piece.Count(Centering::Cell);
  block.points = piece.wholeExtent.Size() > 0 && !(piece.extent == piece.wholeExtent)
    ? static_cast<std::int64_t>(piece.wholeExtent.Size())
    : block.points + piece.Count(Centering::Point);
  const auto [low, high] = piece.Bounds();
  for (int axis = 0; axis < 3; ++axis)
  {
    block.bounds[0][axis] = std::min(block.bounds[0][axis], low[axis]);
    block.bounds[1][axis] = std::max(block.bounds[1][axis], high[axis]);
  }
  for (const Centering centering : { Centering::Point, Centering::Cell })
  {
    for (const DataArray& array : piece.On(centering).arrays)
    {
      AddArray(array, centering, block.arrays);
    }
    if (DataArray flags = piece.On(centering).flags)
    {
      flags.name = hostnames::Flags;
      AddArray(flags, centering, block.arrays);
    }
  }
}
}

std::vector<BlockStatistics> StatisticsOf(Reader& reader, Request request, const Job& job)
{
  const RunMetadata& metadata = reader.GetMetadata();
  request.piece.count = PiecesFor(metadata, request, metadata.mostBlocks);
  std::vector<BlockStatistics> blocks;
  for (int& index = request.piece.index; index < request.piece.count; ++index)
  {
    const Result result = reader.Read(request, job.Part(index, request.piece.count));
    blocks.resize(result.blocks.size());
    for (std::size_t i = 0; i < blocks.size(); ++i)
    {
      AddPiece(result.blocks[i], blocks[i]);
    }
  }
  // Pieces of listed cells share points.
  const auto* listed =
    metadata.firstBlock ? std::get_if<Unstructured>(&metadata.firstBlock->mesh) : nullptr;
  if (request.piece.count > 1 && blocks.size() == 1 && listed != nullptr && listed->connections)
  {
    blocks.front().points = listed->points;
  }
  return blocks;
}
}
