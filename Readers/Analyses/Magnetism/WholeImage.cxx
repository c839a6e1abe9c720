// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Magnetism/WholeImage.h"

namespace fieldreaders
{
DataSet WholeImage(const DataSet& piece, const Options& options, const Job& job)
{
  std::optional<VectorSamples> vectors;
  job.ranks.ShareErrors(
    [&]
    {
      RequireImage(piece);
      vectors.emplace(piece, options);
    });
  if (job.ranks.count == 1)
  {
    return piece;
  }

  std::vector<double> own(3 * vectors->Count());
  for (std::int64_t sample = 0; sample < vectors->Count(); ++sample)
  {
    std::copy_n(vectors->At(sample).begin(), 3, &own[3 * sample]);
  }
  const std::vector<std::vector<double>> values = job.ranks.Gather(own);
  const std::vector<Box> boxes = job.ranks.Gather(vectors->Indices());
  const Box extent = job.ranks.Join(own.empty() ? Box() : piece.extent);
  const auto first =
    std::find_if(boxes.begin(), boxes.end(), [](const Box& box) { return box.Size() > 0; });

  DataSet image;
  job.ranks.ShareErrors(
    [&]
    {
      if (first - boxes.begin() != job.ranks.index)
      {
        return;
      }
      image = piece;
      image.extent = extent;
      image.points = image.cells = {};
      const Box whole = image.Indices(vectors->GetCentering());
      const DataArray joined =
        job.NewArray(ScalarType::Float64, 3, whole.Size(), vectors->GetArray().name);
      std::fill_n(joined.Values<double>(), 3 * joined.count, 0);
      for (int rank = 0; rank < job.ranks.count; ++rank)
      {
        const double* from = values[rank].data();
        ForEachIndex(boxes[rank],
          [&](const Index3& index)
          {
            const std::int64_t sample = FlatIndex(Offset(index, whole.begin), whole.Lengths());
            std::copy_n(from, 3, joined.Values<double>() + 3 * sample);
            from += 3;
          });
      }
      image.On(vectors->GetCentering()).Add(joined);
    });
  return image;
}

void RequireVolume(const VectorSamples& vectors, const std::string& advice)
{
  const Index3 counts = vectors.Indices().Lengths();
  if (*std::min_element(counts.begin(), counts.end()) < 2)
  {
    throw UsageError(Message("expected at least 2 cells along each axis, found ", counts[0], " x ",
      counts[1], " x ", counts[2], "; ", advice));
  }
}
}
