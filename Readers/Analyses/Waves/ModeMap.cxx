// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Analysis.h"

#include "Analyses/Numerics/Vectorized.h"
#include "Analyses/Waves/Displays.h"
#include "Analyses/Waves/Power.h"
#include "Model/Vectors.h"

#include <algorithm>

namespace fieldreaders
{
namespace
{
struct WaveMode
{
  /// The frequency, counted in bins.
  double bin = 0;
  /// Three for each of the run's filled samples.
  std::vector<std::complex<double>> amplitudes;
};

/// Rounds to a multiple of 2^-44. Sums of such numbers below 512 are exact, so they do not depend
/// on how the threads have shared the frames.
double RoundedForSum(double term)
{
  constexpr double shift = 384;
  return (term + shift) - shift;
}

/// It holds no more than one frame for each thread.
WaveMode ModeAt(double bin, const WaveRun& run, const TimeTransform& transform, const Job& job)
{
  const std::size_t count = run.FilledSamples().size();
  const std::vector<std::complex<double>> kernel = transform.KernelAt(bin);
  // The real parts of a batch, and then the imaginary ones.
  using BatchSums = std::array<double, 2 * BatchColumns>;
  std::vector<SampleBatch> batches;
  std::vector<std::vector<BatchSums>> ofThreads(run.Threads(job));
  job.ranks.ShareErrors(
    [&]
    {
      batches = run.BatchesOf(run.FilledSamples());
      RequireMemory((ofThreads.size() + 1) * batches.size() * sizeof(BatchSums));
      for (std::vector<BatchSums>& sums : ofThreads)
      {
        sums.resize(batches.size());
      }
    });
  run.ForEachChange(batches, job,
    [&](std::size_t frame, std::size_t batch, const float* changes, int thread)
    {
      RunVectorized(
        [changes, weight = kernel[frame], sums = ofThreads[thread][batch].data()]
        {
          for (std::size_t column = 0; column < BatchColumns; ++column)
          {
            sums[column] += RoundedForSum(weight.real() * changes[column]);
            sums[BatchColumns + column] += RoundedForSum(weight.imag() * changes[column]);
          }
        });
    });
  WaveMode mode{ bin, std::vector<std::complex<double>>(3 * count) };
  for (const std::vector<BatchSums>& sums : ofThreads)
  {
    for (std::size_t i = 0; i < 3 * count; ++i)
    {
      const double* own = &sums[i / 3 / BatchSamples][ColumnInBatch(i / 3, i % 3)];
      mode.amplitudes[i] += std::complex(own[0], own[BatchColumns]);
    }
  }
  return mode;
}

WaveMode StrongestMode(const WaveRun& run, const TimeTransform& transform, const Job& job)
{
  const RunPower power = PowerOf(run, transform, job.Part(0, 2));
  const std::vector<double>& bins = power.ofSamples;
  const std::size_t bin = std::max_element(bins.begin() + 1, bins.end()) - bins.begin();
  if (!power.spectra)
  {
    return ModeAt(static_cast<double>(bin), run, transform, job.Part(1, 2));
  }
  WaveMode mode{ static_cast<double>(bin),
    std::vector<std::complex<double>>(3 * run.FilledSamples().size()) };
  CellSpectra::BatchAmplitudes row;
  for (std::size_t i = 0; i < mode.amplitudes.size(); ++i)
  {
    if (i % BatchColumns == 0)
    {
      power.spectra->CopyBin(bin, i / BatchColumns, row);
    }
    mode.amplitudes[i] = row[ColumnInBatch(i / 3, i % 3)];
  }
  return mode;
}

WaveMode ModeAskedFor(const WaveRun& run, double frequency, const Job& job)
{
  const FrequencyAxis axis = run.Frequencies();
  const double halfTheRate = static_cast<double>(run.Times().count) / 2;
  if (frequency / axis.binWidth > halfTheRate * 1.001)
  {
    throw UsageError(
      Message("expected a Frequency of up to ", axis.WithUnit(Rounded(halfTheRate * axis.binWidth)),
        ", which is half the rate of the frames, found ", frequency));
  }
  const TimeTransform transform(run.Times(), TimeWindow::None);
  WaveMode mode = frequency > 0 ? ModeAt(frequency / axis.binWidth, run, transform, job)
                                : StrongestMode(run, transform, job);
  // There the negative frequency adds as much again.
  if (mode.bin > halfTheRate - 0.25)
  {
    for (std::complex<double>& amplitude : mode.amplitudes)
    {
      amplitude /= 2;
    }
  }
  return mode;
}

/// A component of the mode at the moment of its period at which it is deflected most.
DataArray SignedAmplitudes(const WaveMode& mode, int component, const WaveRun& run, const Job& job)
{
  const std::vector<std::int64_t>& samples = run.FilledSamples();
  std::complex<double> squares;
  for (std::size_t n = 0; n < samples.size(); ++n)
  {
    const std::complex<double> amplitude = mode.amplitudes[3 * n + component];
    squares += run.ShareOf(samples[n]) * amplitude * amplitude;
  }
  const std::vector<double> sum = job.ranks.Sum({ squares.real(), squares.imag() });
  // There are two such moments, with opposite signs. Taking the phase from -135 to 45 degrees
  // keeps rounding from choosing between them for a plain sine or cosine.
  const double phase = std::atan2(sum[0], -sum[1]) / 2 - Pi / 4;
  const std::complex<double> turn = std::polar(1.0, -phase);
  std::vector<double> values(run.SampleCount());
  for (std::size_t n = 0; n < samples.size(); ++n)
  {
    values[samples[n]] = (mode.amplitudes[3 * n + component] * turn).real();
  }
  return job.NewNumbers("Signed amplitude", values);
}

DataSet MapMode(const std::vector<Operand>& inputs, const Options& options, const Job& job)
{
  const WaveRun run(inputs.front(), options, job);
  const WaveMode mode = ModeAskedFor(run, options.Number("Frequency"), job);
  const FrequencyAxis axis = run.Frequencies();
  const double frequency = mode.bin * axis.binWidth;

  DataSet result;
  DataSetAttributes& arrays = result.On(run.GetCentering());
  result.fieldData.push_back(job.NewNumbers(axis.Title("Frequency"), { frequency }));
  result.caption = "f = " + axis.WithUnit(Rounded(frequency, 4));
  DataArray signedAmplitudes;
  if (!options.Is("Component", "All"))
  {
    const int component = options.Integer("Component") - 1;
    signedAmplitudes = SignedAmplitudes(mode, component, run, job);
    result.caption += Message(", m", "xyz"[component]);
  }

  std::vector<double> amplitudes(3 * run.SampleCount());
  std::vector<double> phases(amplitudes.size());
  std::vector<double> totals(run.SampleCount());
  for (std::size_t n = 0; n < run.FilledSamples().size(); ++n)
  {
    const std::int64_t sample = run.FilledSamples()[n];
    double square = 0;
    for (std::size_t component = 0; component < 3; ++component)
    {
      const std::complex<double> z = mode.amplitudes[3 * n + component];
      const double own = z.real() * z.real() + z.imag() * z.imag();
      amplitudes[3 * sample + component] = std::sqrt(own);
      phases[3 * sample + component] = Degrees(std::arg(z));
      square += own;
    }
    totals[sample] = std::sqrt(square);
  }
  arrays.Add(job.NewNumbers("Amplitude", amplitudes, 3));
  arrays.arrays.emplace_back(job.NewNumbers("Phase", phases, 3)).unit = "degrees";
  // The first scalars are the ones shown.
  if (signedAmplitudes)
  {
    arrays.Add(signedAmplitudes);
  }
  // ParaView shares colors by name, and a dispersion's Amplitude needs other ones.
  arrays.Add(job.NewNumbers("Total amplitude", totals));
  return result;
}
}

Analysis ModeMap()
{
  const OptionTable own{ Option::Number("Frequency", 0,
                           "The frequency to map, in GHz. 0 takes that of the highest power."),
    Option::Choice("Component", { "All", "X", "Y", "Z" },
      "X, Y or Z adds Signed amplitude: that component at the moment of its largest deflection.") };
  Analysis analysis{ "ModeMap", { "Input" }, WaveRun::WithOptions(own),
    Analysis::Output::ArraysOnMesh, MapMode };
  analysis.readsRun = true;
  analysis.needsGhosts = true;
  analysis.hasCaption = true;
  analysis.help = "Gives the mesh of a run with its motion at one frequency: 'Amplitude' and "
                  "'Phase' by component, and 'Total amplitude'.";
  analysis.display = ModeMapDisplay();
  return analysis;
}
}
