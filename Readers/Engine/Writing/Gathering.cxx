// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Writing/Gathering.h"

#include <cstring>

namespace fieldreaders
{
namespace
{
/// Copies each process's box of samples into `whole`, which only the receiver has. They travel
/// plane by plane, so that no message is large.
void GatherSamples(const DataArray& own, std::size_t sampleBytes, const std::vector<Box>& boxes,
  const Box& all, const DataArray& whole, int receiver, const Ranks& ranks)
{
  std::size_t planeBytes = 0;
  std::int64_t planes = 0;
  for (const Box& box : boxes)
  {
    planeBytes = std::max<std::size_t>(planeBytes, box.Length(0) * box.Length(1) * sampleBytes);
    planes = std::max(planes, box.Length(2));
  }
  const Box& ownBox = boxes[ranks.index];
  const std::size_t ownBytes = ownBox.Length(0) * ownBox.Length(1) * sampleBytes;
  std::vector<char> sent(planeBytes);
  std::vector<char> received(whole ? planeBytes * ranks.count : 0);
  for (std::int64_t k = 0; k < planes; ++k)
  {
    if (own && k < ownBox.Length(2))
    {
      std::memcpy(sent.data(), own.Values<char>() + k * ownBytes, ownBytes);
    }
    ranks.gatherBytes(sent.data(), planeBytes, received.data(), receiver);
    for (int rank = 0; whole && rank < ranks.count; ++rank)
    {
      const Box& box = boxes[rank];
      const std::size_t rowBytes = box.Length(0) * sampleBytes;
      for (std::int64_t j = 0; k < box.Length(2) && j < box.Length(1); ++j)
      {
        const Index3 at = Offset({ box.begin[0], box.begin[1] + j, box.begin[2] + k }, all.begin);
        std::memcpy(whole.Values<char>() + FlatIndex(at, all.Lengths()) * sampleBytes,
          received.data() + rank * planeBytes + j * rowBytes, rowBytes);
      }
    }
  }
}
}

std::optional<ImageArray> GatherImage(
  const std::optional<ImageArray>& piece, const Box& own, const Job& job)
{
  const double ownSampleBytes =
    piece ? static_cast<double>(piece->values.width * SizeOf(piece->values.type)) : 0;
  const auto sampleBytes = static_cast<std::size_t>(job.ranks.Max({ ownSampleBytes }).front());
  const std::vector<Box> boxes = job.ranks.Gather(own);
  const Box all = job.ranks.Join(own);
  const auto first =
    std::find_if(boxes.begin(), boxes.end(), [](const Box& box) { return box.Size() > 0; });
  const auto receiver = static_cast<int>(first - boxes.begin());
  const ImageArray part = piece.value_or(ImageArray());
  ImageArray whole;
  job.ranks.ShareErrors(
    [&]
    {
      if (receiver != job.ranks.index)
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
    });
  GatherSamples(part.values, sampleBytes, boxes, all, whole.values, receiver, job.ranks);
  return whole.values ? std::optional(whole) : std::nullopt;
}
}
