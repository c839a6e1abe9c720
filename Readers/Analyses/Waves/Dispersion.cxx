// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Analysis.h"

#include "Analyses/Waves/Displays.h"
#include "Analyses/Waves/LinePower.h"
#include "Model/Frame.h"
#include "Model/Lengths.h"
#include "Model/Vectors.h"

namespace fieldreaders
{
namespace
{
std::optional<LengthScale> ScaleToNanometers(const DataSet& image)
{
  return ScaleBetween(image.FieldText(fieldnames::LengthUnit).value_or(""), "nm");
}

/// From sample to sample: in nm if the image's unit is known, and otherwise in that unit.
double SpacingAlong(int axis, const DataSet& image)
{
  double spacing = image.spacing[axis];
  const DataArray* inCells = FindArray(image.fieldData, SampleSpacingInCells);
  if (inCells != nullptr && inCells->width == 3 && inCells->count == 1)
  {
    spacing *= inCells->At(0, axis);
  }
  return ScaleToNanometers(image).value_or(LengthScale()).Apply(spacing);
}

/// k rises along x from its most negative, and the frequency along y from 0.
DataSet EmptyDispersion(
  std::int64_t places, double spacing, const TimeGrid& times, const FrequencyAxis& frequencies)
{
  if (places < 2)
  {
    throw UsageError(Message(
      "expected at least two samples along the Axis, found ", places, "; choose another Axis"));
  }
  DataSet plane;
  plane.extent = plane.wholeExtent =
    Box::Of({ places, static_cast<std::int64_t>(times.Bins()), 1 });
  plane.spacing = { 2 * Pi / (spacing * static_cast<double>(places)), frequencies.binWidth, 1 };
  const std::int64_t negatives = places / 2;
  plane.origin[0] = -static_cast<double>(negatives) * plane.spacing[0];
  return plane;
}

DataSet DispersionInformation(
  const std::vector<Operand>& inputs, const Options& options, const Job& job)
{
  const DataSet& image = inputs.front().data;
  const int axis = options.Integer("Axis");
  RequireImage(image);
  const TimeGrid times = TimeGridOfRun(inputs.front(), options, job);
  DataSet plane = EmptyDispersion(VectorSamples(image, options).Indices().Length(axis),
    SpacingAlong(axis, image), times, { times, HasTimesInSeconds(image) });
  plane.points.Add(job.NewArray(ScalarType::Float64, 1, 0, "Amplitude"));
  return plane;
}

DataSet DispersionOf(const std::vector<Operand>& inputs, const Options& options, const Job& job)
{
  const WaveRun run(inputs.front(), options, job);
  const DataSet& image = run.GetMesh();
  job.ranks.ShareErrors([&] { RequireImage(image); });
  const int axis = options.Integer("Axis");
  const bool hasSamples = run.SampleCount() > 0;
  const Box whole = job.ranks.Join(hasSamples ? image.Indices(run.GetCentering()) : Box());
  const std::vector<double> spacingAndIsInNm = job.ranks.Max(hasSamples
      ? std::vector{ SpacingAlong(axis, image), ScaleToNanometers(image) ? 1.0 : 0.0 }
      : std::vector<double>());
  DataSet plane =
    EmptyDispersion(whole.Length(axis), spacingAndIsInNm[0], run.Times(), run.Frequencies());

  std::optional<int> component;
  if (!options.Is("Component", "Automatic"))
  {
    component = (options.Integer("Component") + 2) % 3;
  }
  std::vector<double> values = MeanPowerOfLines(run, whole, axis, component, job);
  if (job.ranks.index > 0)
  {
    return {};
  }
  const std::int64_t places = whole.Length(axis);
  for (auto row = values.begin(); row != values.end(); row += places)
  {
    std::rotate(row, row + (places + 1) / 2, row + places);
    std::transform(row, row + places, row, [](double power) { return std::sqrt(power); });
  }
  plane.points.Add(job.NewNumbers("Amplitude", values));
  plane.fieldData = { job.NewTexts("AxisTitleForX",
                        { spacingAndIsInNm[1] > 0 ? "k (rad/nm)" : "k (rad per unit of length)" }),
    job.NewTexts("AxisTitleForY", { run.Frequencies().Title("f") }) };
  return plane;
}
}

Analysis Dispersion()
{
  // State files store the places of these choices.
  const OptionTable own{ Option::Choice(
                           "Axis", { "X", "Y", "Z" }, "The axis along which the waves run."),
    Option::Choice("Component", { "Z", "X", "Y", "Automatic" },
      "The component of the unit vector. Automatic takes the motion across each cell's mean "
      "direction.",
      3) };
  Analysis analysis{ "Dispersion", { "Input" }, WaveRun::WithOptions(own), Analysis::Output::Image,
    DispersionOf, DispersionInformation };
  analysis.readsRun = true;
  analysis.needsGhosts = true;
  analysis.help = "Gives an image of the 'Amplitude' of a run's waves, over the wave number in "
                  "rad/nm and the frequency in GHz.";
  analysis.display = DispersionDisplay();
  return analysis;
}
}
