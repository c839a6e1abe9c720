// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Analysis.h"

#include "Analyses/Waves/Power.h"

namespace fieldreaders
{
namespace
{
DataSet SpectrumOf(const std::vector<Operand>& inputs, const Options& options, const Job& job)
{
  const EvenRun run(inputs.front(), options);
  Power power = PowerOf(run, options.IsOn("Window"), job);
  std::vector<double> frequencies(job.ranks.index == 0 ? run.Bins() : 0);
  for (std::size_t bin = 0; bin < frequencies.size(); ++bin)
  {
    frequencies[bin] = static_cast<double>(bin) * run.Resolution();
  }
  power.ofSamples.resize(frequencies.size());
  power.ofMean.resize(frequencies.size());

  DataSet table;
  table.kind = MeshKind::Table;
  table.points.arrays = { job.NewNumbers("Frequency (GHz)", frequencies),
    job.NewNumbers("Power", power.ofSamples), job.NewNumbers("Power of mean", power.ofMean) };
  return table;
}
}

Analysis Spectrum()
{
  const Option window = Option::Choice(
    "Window", { "None", "Hann" }, "Hann widens the peaks, and lowers the floor between them.");
  Analysis analysis{ "Spectrum", { "Input" }, VectorSamples::WithOptions({ window }),
    Analysis::Output::Table, SpectrumOf };
  analysis.readsRun = true;
  analysis.needsGhosts = true;
  return analysis;
}
}
