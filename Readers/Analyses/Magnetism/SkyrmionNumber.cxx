// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Analysis.h"

#include "Analyses/Magnetism/TopologicalCharge.h"
#include "Analyses/Numerics/VectorSamples.h"
#include "Model/Vectors.h"

namespace fieldreaders
{
namespace
{
/// Adds the density to `result`, and gives the charge of this piece in each of its layers.
std::vector<double> ChargesOfLayers(
  const VectorSamples& samples, const Vector3& spacing, int normal, DataSet& result, const Job& job)
{
  const Index3 counts = samples.Indices().Lengths();
  const int across = (normal + 1) % 3;
  const int up = (normal + 2) % 3;
  const double area = spacing[across] * spacing[up];
  const DataArray density =
    job.NewArray(ScalarType::Float64, 1, samples.Count(), "Skyrmion density");
  const std::vector<double> shares = samples.Shares();

  std::vector<double> sums(counts[normal]);
  std::vector<std::int64_t> members(counts[across] * counts[up]);
  std::vector<Vector3> directions(members.size());
  for (std::int64_t layer = 0; layer < counts[normal]; ++layer)
  {
    job.progress.Report(layer, counts[normal]);
    for (std::int64_t i = 0; i < counts[across] * counts[up]; ++i)
    {
      Index3 index{};
      index[normal] = layer;
      index[across] = i % counts[across];
      index[up] = i / counts[across];
      members[i] = FlatIndex(index, counts);
      directions[i] = Normalized(samples.At(members[i]));
    }
    const std::vector<double> charges = TopologicalCharges(directions, counts[across]);
    for (std::size_t i = 0; i < members.size(); ++i)
    {
      density.Values<double>()[members[i]] = charges[i] / area;
      sums[layer] += shares[members[i]] * std::copysign(1.0, area) * charges[i];
    }
  }
  result.On(samples.GetCentering()).arrays.push_back(density);
  return sums;
}

std::string CaptionOf(const std::vector<double>& numbers)
{
  constexpr std::size_t fewLayers = 4;
  const auto text = [](double number) { return Rounded(std::round(number * 1000) / 1000); };
  if (numbers.size() > fewLayers)
  {
    const auto [least, most] = std::minmax_element(numbers.begin(), numbers.end());
    return Message("Q = ", text(*least), text(*least) == text(*most) ? "" : " to " + text(*most),
      " in ", numbers.size(), " layers");
  }
  std::string caption;
  for (const double number : numbers)
  {
    caption += (caption.empty() ? "Q = " : ", ") + text(number);
  }
  return caption;
}

DataSet CountSkyrmions(const std::vector<Operand>& inputs, const Options& options, const Job& job)
{
  const DataSet& image = inputs.front().data;
  const int normal = options.Integer("Normal");
  DataSet result;
  Box indices;
  std::vector<double> own;
  job.ranks.ShareErrors(
    [&]
    {
      RequireImage(image);
      const VectorSamples samples(image, options);
      indices = samples.Indices();
      own =
        samples.Count() > 0 ? ChargesOfLayers(samples, image.spacing, normal, result, job) : own;
    });
  const Box whole = job.ranks.Join(indices);
  std::vector<double> numbers(whole.Length(normal));
  for (std::size_t layer = 0; layer < own.size(); ++layer)
  {
    numbers[indices.begin[normal] - whole.begin[normal] + layer] = own[layer];
  }
  numbers = job.ranks.Sum(numbers);
  result.fieldData.push_back(job.NewNumbers("Skyrmion number", numbers));
  result.caption = CaptionOf(numbers);
  return result;
}
}

Analysis SkyrmionNumber()
{
  Analysis analysis{ "SkyrmionNumber", { "Input" },
    VectorSamples::WithOptions(
      { Option::Choice("Normal", { "X", "Y", "Z" }, "The axis across the layers.", 2) }),
    Analysis::Output::AddedArrays, CountSkyrmions };
  analysis.needsGhosts = true;
  analysis.hasCaption = true;
  return analysis;
}
}
