// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Analysis.h"
#include "Analyses/Magnetism/Displays.h"

#include "Analyses/Magnetism/SolidAngles.h"
#include "Core/System/Threads.h"
#include "Model/Vectors.h"

#include <numeric>

namespace fieldreaders
{
namespace
{
/// Up to this many magnetic layers are reported one by one.
constexpr std::size_t FewLayers = 8;

struct LayerSums
{
  double charge = 0;
  /// How many samples are not empty.
  double filled = 0;
};

/// Writes the share that each sample of a row has in the skyrmion number: the mean solid angle of
/// the triangles that it makes with its neighbors, over 2 pi. The grid has a margin of one sample.
void ChargesOfRow(const DirectionGrid& grid, const std::vector<float>& filled, std::int64_t first,
  std::vector<double>& charges)
{
  const std::int64_t width = grid.counts[0];
  const std::array<std::int64_t, 5> neighbors{ 1, width, -1, -width, 1 };
  std::fill(charges.begin(), charges.end(), 0);
  for (std::size_t side = 0; side < 4; ++side)
  {
    AddSolidAngles(grid, { first, first + neighbors[side], first + neighbors[side + 1] }, width - 2,
      charges.data());
  }
  const float* at = filled.data() + first;
  for (std::int64_t i = 0; i < width - 2; ++i)
  {
    const float triangles = (at[i - 1] + at[i + 1]) * (at[i - width] + at[i + width]);
    charges[i] /= 2 * Pi * (triangles > 0 ? triangles : 1);
  }
}

/// Fills `density`, and gives this piece's sums in each of its layers.
std::vector<LayerSums> SumLayers(const VectorSamples& samples, const Vector3& spacing,
  LayerAxes axes, const DataArray& density, const Progress& progress)
{
  const Index3 all = samples.Indices().Lengths();
  const Index3 counts = axes.Turned(all);
  const double perArea = 1 / (axes.Turned(spacing)[0] * axes.Turned(spacing)[1]);
  const std::int64_t step = FlatIndex(axes.TurnedBack(Index3{ 1, 0, 0 }), all);
  const std::vector<double> shares = samples.HasGhosts() ? samples.Shares() : std::vector<double>();

  constexpr std::int64_t bandRows = 32;
  constexpr std::uint64_t workPerSample = 128; // It takes as long as copying so many bytes.
  const std::int64_t bands = (counts[1] + bandRows - 1) / bandRows;
  const int threads = ThreadsFor(workPerSample * samples.Count());
  std::vector<LayerSums> ofBands(bands * counts[2]);
  std::vector<DirectionGrid> grids(threads);
  ParallelFor(bands * counts[2], 1, threads, progress,
    [&](std::int64_t band, std::int64_t /*end*/, int thread)
    {
      const std::int64_t layer = band / bands;
      const std::int64_t begin = band % bands * bandRows;
      const std::int64_t end = std::min(begin + bandRows, counts[1]);
      DirectionGrid& grid = grids[thread];
      grid.Load(samples, { { -1, begin - 1, layer }, { counts[0] + 1, end + 1, layer + 1 } }, axes);
      std::vector<float> filled(grid.x.size());
      for (std::size_t i = 0; i < filled.size(); ++i)
      {
        filled[i] = grid.IsFilled(static_cast<std::int64_t>(i)) ? 1 : 0;
      }
      std::vector<double> charges(counts[0]);
      LayerSums sums;
      for (std::int64_t row = begin; row < end; ++row)
      {
        const std::int64_t first = FlatIndex({ 1, row - begin + 1, 0 }, grid.counts);
        ChargesOfRow(grid, filled, first, charges);
        const std::int64_t start = FlatIndex(axes.TurnedBack(Index3{ 0, row, layer }), all);
        for (std::int64_t i = 0; i < counts[0]; ++i)
        {
          density.Values<double>()[start + i * step] = charges[i] * perArea;
          sums.charge += shares.empty() ? charges[i] : charges[i] * shares[start + i * step];
          sums.filled += filled[first + i];
        }
      }
      ofBands[band] = sums;
    });

  std::vector<LayerSums> ofLayers(counts[2]);
  for (std::size_t band = 0; band < ofBands.size(); ++band)
  {
    ofLayers[band / bands].charge += std::copysign(1.0, perArea) * ofBands[band].charge;
    ofLayers[band / bands].filled += ofBands[band].filled;
  }
  return ofLayers;
}

std::string CaptionOfCharges(const std::vector<double>& numbers)
{
  const auto text = [](double number) { return Rounded(std::round(number * 1000) / 1000 + 0.0); };
  if (numbers.size() > FewLayers)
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
  return caption.empty() ? "Q = 0" : caption;
}

/// A chart over time takes only arrays of one value, so a stack gets some of those too.
void ReportCharges(const std::vector<double>& numbers, const std::vector<double>& filled,
  DataSet& result, const Job& job)
{
  result.fieldData.push_back(job.NewNumbers("Skyrmion number", numbers));
  std::vector<std::size_t> layers;
  std::vector<double> ofMagnetic;
  for (std::size_t layer = 0; layer < numbers.size(); ++layer)
  {
    if (filled[layer] > 0)
    {
      layers.push_back(layer);
      ofMagnetic.push_back(numbers[layer]);
    }
  }
  result.caption = CaptionOfCharges(ofMagnetic);
  if (layers.size() > FewLayers)
  {
    const double sum = std::accumulate(ofMagnetic.begin(), ofMagnetic.end(), 0.0);
    result.fieldData.push_back(job.NewNumbers(
      "Skyrmion number, mean of layers", { sum / static_cast<double>(layers.size()) }));
  }
  else if (numbers.size() > 1)
  {
    for (const std::size_t layer : layers)
    {
      result.fieldData.push_back(
        job.NewNumbers(Message("Skyrmion number of layer ", layer), { numbers[layer] }));
    }
  }
}

DataSet CountSkyrmions(const std::vector<Operand>& inputs, const Options& options, const Job& job)
{
  const DataSet& image = inputs.front().data;
  std::optional<VectorSamples> samples;
  job.ranks.ShareErrors(
    [&]
    {
      RequireImage(image);
      samples.emplace(image, options);
    });
  const Box whole = job.ranks.Join(samples->Indices());
  const LayerAxes axes = LayerAxes::Chosen(options, whole.Lengths());
  DataSet result;
  std::vector<double> numbers(whole.Length(axes.normal));
  std::vector<double> filled(numbers.size());
  job.ranks.ShareErrors(
    [&]
    {
      if (samples->Count() == 0)
      {
        return;
      }
      const DataArray& density = result.On(samples->GetCentering())
                                   .arrays.emplace_back(job.NewArray(
                                     ScalarType::Float64, 1, samples->Count(), "Skyrmion density"));
      std::int64_t layer = Offset(samples->Indices().begin, whole.begin)[axes.normal];
      for (const LayerSums& sums : SumLayers(*samples, image.spacing, axes, density, job.progress))
      {
        numbers[layer] = sums.charge;
        filled[layer++] = sums.filled;
      }
    });
  numbers = job.ranks.Sum(numbers);
  ReportCharges(numbers, job.ranks.Sum(filled), result, job);
  return result;
}
}

Analysis SkyrmionNumber()
{
  Analysis analysis{ "SkyrmionNumber", { "Input" },
    VectorSamples::WithOptions({ LayerAxes::NormalOption() }), Analysis::Output::AddedArrays,
    CountSkyrmions };
  analysis.needsGhosts = true;
  analysis.hasCaption = true;
  analysis.help = "The topological charge by solid angles: the array 'Skyrmion density', and the "
                  "field array 'Skyrmion number' with one value for each layer.";
  analysis.display = SkyrmionNumberDisplay();
  return analysis;
}
}
