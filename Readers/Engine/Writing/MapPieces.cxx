// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Writing/MapPieces.h"

#include <cstring>

namespace fieldreaders
{
namespace
{
/// Gives every process the bytes of the one that has some. Four of them fit a double exactly.
void Broadcast(const char* own, char* bytes, std::size_t size, const Ranks& ranks)
{
  std::vector<std::uint32_t> words((size + 3) / 4);
  if (own != nullptr)
  {
    std::memcpy(words.data(), own, size);
  }
  const std::vector<double> sums = ranks.Sum({ words.begin(), words.end() });
  std::transform(sums.begin(), sums.end(), words.begin(),
    [](double sum) { return static_cast<std::uint32_t>(sum); });
  std::memcpy(bytes, words.data(), size);
}

/// Copies each process's box of samples into `whole`, if this process has that.
void Collect(const DataArray& own, std::size_t sampleBytes, const std::vector<Box>& boxes,
  const Box& all, const DataArray& whole, const Ranks& ranks)
{
  for (int rank = 0; rank < ranks.count; ++rank)
  {
    const Box& box = boxes[rank];
    const std::size_t rowBytes = box.Length(0) * sampleBytes;
    std::vector<char> plane(rowBytes * box.Length(1));
    for (std::int64_t k = 0; k < box.Length(2); ++k)
    {
      Broadcast(rank == ranks.index && own ? own.Values<char>() + k * plane.size() : nullptr,
        plane.data(), plane.size(), ranks);
      for (std::int64_t j = 0; whole && j < box.Length(1); ++j)
      {
        const Index3 at = Offset({ box.begin[0], box.begin[1] + j, box.begin[2] + k }, all.begin);
        std::memcpy(whole.Values<char>() + FlatIndex(at, all.Lengths()) * sampleBytes,
          plane.data() + j * rowBytes, rowBytes);
      }
    }
  }
}
}

std::optional<Map> JoinPieces(const std::optional<Map>& piece, const Box& own, const Job& job)
{
  const std::vector<double> sizes = job.ranks.Max(
    { piece ? static_cast<double>(piece->values.width * SizeOf(piece->values.type)) : 0,
      piece && piece->flags ? 1.0 : 0 });
  const std::vector<Box> boxes = job.ranks.Gather(own);
  const Box all = job.ranks.Join(own);
  const auto first =
    std::find_if(boxes.begin(), boxes.end(), [](const Box& box) { return box.Size() > 0; });
  const Map part = piece.value_or(Map());
  Map whole;
  job.ranks.ShareErrors(
    [&]
    {
      if (first - boxes.begin() != job.ranks.index)
      {
        return;
      }
      whole = part;
      whole.counts = all.Lengths();
      for (int axis = 0; axis < 3; ++axis)
      {
        whole.first[axis] -=
          part.step[axis] * static_cast<double>(own.begin[axis] - all.begin[axis]);
      }
      whole.values =
        job.NewArray(part.values.type, part.values.width, all.Size(), part.values.name);
      whole.values.unit = part.values.unit;
      whole.flags = sizes[1] > 0 ? job.NewArray(ScalarType::UInt8, 1, all.Size()) : DataArray();
    });
  Collect(part.values, static_cast<std::size_t>(sizes[0]), boxes, all, whole.values, job.ranks);
  if (sizes[1] > 0)
  {
    Collect(part.flags, 1, boxes, all, whole.flags, job.ranks);
  }
  return whole.values ? std::optional(whole) : std::nullopt;
}
}
