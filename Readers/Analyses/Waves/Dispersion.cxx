// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Analysis.h"

#include "Analyses/Numerics/Fourier.h"
#include "Analyses/Waves/EvenRun.h"
#include "Core/System/Memory.h"
#include "Model/Frame.h"
#include "Model/Lengths.h"
#include "Model/Vectors.h"

#include <algorithm>

namespace fieldreaders
{
namespace
{
double SpacingInNanometers(const DataSet& image, int axis, const Job& job)
{
  const std::optional<LengthScale> scale =
    ScaleBetween(image.FieldText(fieldnames::LengthUnit).value_or(""), "nm");
  if (!scale && image.Count(Centering::Point) > 0)
  {
    job.warnings->Add(
      "", "the input names no known unit of length, so its lengths are taken as nm");
  }
  return scale.value_or(LengthScale()).Apply(image.spacing[axis]);
}

/// k rises along x from its most negative, and the frequency along y from 0.
DataSet PlaneOf(std::int64_t places, double spacing, const EvenRun& run, const Job& job)
{
  if (places < 2)
  {
    throw UsageError(Message("expected at least two samples along the Axis, found ", places));
  }
  DataSet plane;
  plane.extent = plane.wholeExtent = Box::Of({ places, static_cast<std::int64_t>(run.Bins()), 1 });
  plane.spacing = { 2 * Pi / (spacing * static_cast<double>(places)), run.Resolution(), 1 };
  const std::int64_t negatives = places / 2;
  plane.origin[0] = -static_cast<double>(negatives) * plane.spacing[0];
  plane.points.Add(job.NewArray(ScalarType::Float64, 1, 0, "Amplitude"));
  return plane;
}

DataSet OutlineOfDispersion(
  const std::vector<Operand>& inputs, const Options& options, const Job& job)
{
  const DataSet& image = inputs.front().data;
  const int axis = options.Integer("Axis");
  RequireImage(image);
  return PlaneOf(VectorSamples(image, options).Indices().Length(axis),
    SpacingInNanometers(image, axis, job), EvenRun(inputs.front(), options), job);
}

/// For each frame and place along the axis, the mean of a component across it.
std::vector<float> MeansAcross(
  const EvenRun& run, int axis, int component, const Box& whole, const Job& job)
{
  const auto places = static_cast<std::size_t>(whole.Length(axis));
  std::vector<double> sums;
  job.ranks.ShareErrors(
    [&]
    {
      constexpr std::uint64_t bytesPerValue = 32;
      const std::uint64_t bytes = SaturatingProduct(places * bytesPerValue, run.Count());
      if (const std::uint64_t room = AvailableMemory() / job.ranks.count; bytes > room)
      {
        throw OutOfMemory(bytes,
          Message("it would fit with the reader's Stride at ",
            bytes / std::max<std::uint64_t>(room, 1) + 1, " along ", "xyz"[axis]));
      }
      sums.resize(places * run.Count());
    });
  std::vector<double> weights(places);
  std::vector<double> shares;
  std::vector<std::int64_t> samples;
  std::vector<std::int64_t> placeOf;
  std::vector<double> directions;
  run.ForEach(job,
    [&](std::size_t frame, const DataSet& /*data*/, const VectorSamples& vectors)
    {
      if (frame == 0)
      {
        shares = vectors.Shares();
        samples = MagneticSamples(vectors, shares);
        const Box own = vectors.Indices();
        for (const std::int64_t sample : samples)
        {
          weights[placeOf.emplace_back(IndexAt(sample, own.Lengths())[axis] + own.begin[axis] -
            whole.begin[axis])] += shares[sample];
        }
        directions.resize(3 * samples.size());
      }
      if (!samples.empty())
      {
        Directions(
          vectors, samples.data(), static_cast<std::int64_t>(samples.size()), directions.data());
      }
      for (std::size_t i = 0; i < samples.size(); ++i)
      {
        sums[frame * places + placeOf[i]] += shares[samples[i]] * directions[3 * i + component];
      }
    });
  sums = job.ranks.Sum(std::move(sums));
  weights = job.ranks.Sum(weights);
  // Less the first frame, so that floats lose nothing of a small wave.
  std::vector<float> means(sums.size());
  for (std::size_t i = 0; i < means.size(); ++i)
  {
    means[i] = weights[i % places] > 0
      ? static_cast<float>((sums[i] - sums[i % places]) / weights[i % places])
      : 0;
  }
  return means;
}

DataSet DispersionOf(const std::vector<Operand>& inputs, const Options& options, const Job& job)
{
  const EvenRun run(inputs.front(), options);
  const int axis = options.Integer("Axis");
  Box own;
  std::vector<double> spacing;
  run.WithFirst(job,
    [&](const DataSet& image, const VectorSamples& vectors)
    {
      RequireImage(image);
      own = vectors.Indices();
      spacing.assign(vectors.Count() > 0 ? 1 : 0, SpacingInNanometers(image, axis, job));
    });
  const Box whole = job.ranks.Join(own);
  spacing = job.ranks.Max(spacing);
  DataSet plane = PlaneOf(whole.Length(axis), spacing.empty() ? 1 : spacing.front(), run, job);
  std::vector<float> means =
    MeansAcross(run, axis, (options.Integer("Component") + 2) % 3, whole, job);
  if (job.ranks.index > 0)
  {
    return {};
  }

  // The size of the coefficient of exp(i(kx - wt)) is that of its conjugate.
  const auto places = static_cast<std::size_t>(whole.Length(axis));
  std::vector<std::complex<float>> bins;
  TransformColumns(means, places, WindowWeights(run.Count(), true), bins);
  TransformRowsBackward(bins, places);
  std::vector<double> amplitudes(bins.size());
  for (std::size_t i = 0; i < bins.size(); ++i)
  {
    amplitudes[i - i % places + (i % places + places / 2) % places] =
      std::abs(bins[i]) / static_cast<double>(places);
  }
  plane.points = {};
  plane.points.Add(job.NewNumbers("Amplitude", amplitudes));
  return plane;
}
}

Analysis Dispersion()
{
  const OptionTable own{ Option::Choice("Axis", { "X", "Y", "Z" }, "Along which the waves run."),
    Option::Choice("Component", { "Z", "X", "Y" }, "Of the unit vector.") };
  Analysis analysis{ "Dispersion", { "Input" }, VectorSamples::WithOptions(own),
    Analysis::Output::Image, DispersionOf, OutlineOfDispersion };
  analysis.readsRun = true;
  analysis.needsGhosts = true;
  return analysis;
}
}
