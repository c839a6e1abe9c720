// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Analysis.h"

#include "Analyses/Waves/Power.h"
#include "Core/System/Memory.h"
#include "Core/System/Threads.h"
#include "Model/Vectors.h"

#include <algorithm>
#include <complex>

namespace fieldreaders
{
namespace
{
/// The weight of each frame in the amplitude at a frequency. They add up to 0, which takes away
/// each sample's mean.
std::vector<std::complex<double>> KernelAt(double frequency, const EvenRun& run)
{
  const auto count = static_cast<double>(run.Count());
  std::vector<std::complex<double>> kernel(run.Count());
  std::complex<double> mean;
  for (std::size_t frame = 0; frame < kernel.size(); ++frame)
  {
    kernel[frame] = std::polar(
      2 / count, -2 * Pi * frequency / run.Resolution() * static_cast<double>(frame) / count);
    mean += kernel[frame] / count;
  }
  for (std::complex<double>& weight : kernel)
  {
    weight -= mean;
  }
  return kernel;
}

double StrongestFrequency(const EvenRun& run, const Job& job)
{
  const std::vector<double> power = PowerOf(run, false, job).ofSamples;
  return static_cast<double>(std::max_element(power.begin() + 1, power.end()) - power.begin()) *
    run.Resolution();
}

DataSet MapMode(const std::vector<Operand>& inputs, const Options& options, const Job& job)
{
  const EvenRun run(inputs.front(), options);
  const double asked = options.Number("Frequency");
  const double highest = run.Resolution() * static_cast<double>(run.Count()) / 2;
  if (asked > highest * 1.001)
  {
    throw UsageError(Message("expected a Frequency of up to ", Rounded(highest),
      " GHz, which is half the rate of the frames, found ", asked));
  }
  const double frequency = asked > 0 ? asked : StrongestFrequency(run, job.Part(0, 2));
  const std::vector<std::complex<double>> kernel = KernelAt(frequency, run);

  std::vector<std::int64_t> samples;
  std::vector<std::complex<double>> sums;
  std::int64_t count = 0;
  Centering centering = Centering::Cell;
  run.ForEach(asked > 0 ? job : job.Part(1, 2),
    [&](std::size_t frame, const DataSet& /*data*/, const VectorSamples& vectors)
    {
      if (frame == 0)
      {
        count = vectors.Count();
        centering = vectors.GetCentering();
        samples = MagneticSamples(vectors, {});
        RequireMemory(3 * samples.size() * sizeof(sums.front()));
        sums.resize(3 * samples.size());
      }
      constexpr std::int64_t batch = 1024;
      ParallelFor(static_cast<std::int64_t>(samples.size()), batch,
        ThreadsFor(samples.size() * 128), {},
        [&](std::int64_t begin, std::int64_t end, int /*thread*/)
        {
          std::array<double, 3 * batch> directions;
          Directions(vectors, samples.data() + begin, end - begin, directions.data());
          const std::complex<double> weight = kernel[frame];
          for (std::int64_t i = 0; i < 3 * (end - begin); ++i)
          {
            sums[3 * begin + i] += weight * directions[i];
          }
        });
    });

  std::vector<double> amplitudes(3 * count);
  std::vector<double> phases(3 * count);
  for (std::size_t i = 0; i < sums.size(); ++i)
  {
    amplitudes[3 * samples[i / 3] + i % 3] = std::abs(sums[i]);
    phases[3 * samples[i / 3] + i % 3] = Degrees(std::arg(sums[i]));
  }
  std::vector<double> totals(count);
  for (std::int64_t i = 0; i < count; ++i)
  {
    totals[i] = std::hypot(amplitudes[3 * i], amplitudes[3 * i + 1], amplitudes[3 * i + 2]);
  }
  DataSet result;
  result.On(centering).Add(job.NewNumbers("Amplitude", amplitudes, 3));
  result.On(centering).arrays.emplace_back(job.NewNumbers("Phase", phases, 3)).unit = "degrees";
  // ParaView shares colors by name, and a dispersion's Amplitude needs other ones.
  result.On(centering).Add(job.NewNumbers("Total amplitude", totals));
  result.fieldData.push_back(job.NewNumbers("Frequency (GHz)", { frequency }));
  result.caption = Message("f = ", Rounded(frequency, 4), " GHz");
  return result;
}
}

Analysis ModeMap()
{
  Analysis analysis{ "ModeMap", { "Input" },
    VectorSamples::WithOptions(
      { Option::Number("Frequency", 0, "In GHz; 0 takes the strongest.") }),
    Analysis::Output::ArraysOnMesh, MapMode };
  analysis.readsRun = true;
  analysis.needsGhosts = true;
  analysis.hasCaption = true;
  return analysis;
}
}
