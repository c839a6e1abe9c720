// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Analysis.h"

#include <utility>

namespace fieldreaders
{
std::optional<MeshKind> Analysis::OutputKind() const
{
  switch (output)
  {
    case Output::Table:
      return MeshKind::Table;
    case Output::Surface:
      return MeshKind::Surface;
    case Output::Image:
      return MeshKind::Image;
    default:
      return std::nullopt;
  }
}

std::vector<DataSet> RunAnalysis(
  const Analysis& analysis, std::vector<Operand> inputs, const Options& options, const Job& job)
{
  if (analysis.takesCollections || inputs.empty())
  {
    for (Operand& input : inputs)
    {
      const auto filled = std::find_if(input.otherBlocks.begin(), input.otherBlocks.end(),
        [](const DataSet& block) { return block.Count(Centering::Point) > 0; });
      if (input.data.Count(Centering::Point) == 0 && filled != input.otherBlocks.end())
      {
        std::swap(input.data, *filled);
      }
    }
    return { analysis.run(inputs, options, job) };
  }

  std::vector<DataSet> blocks = std::exchange(inputs.front().otherBlocks, {});
  blocks.insert(blocks.begin(), inputs.front().data);
  const auto count = static_cast<double>(blocks.size());
  const std::vector<double> most = job.ranks.Max({ count, -count });
  const bool haveSameBlocks = most[0] == -most[1];
  if ((most[0] > 1 && analysis.readsRun) || (!haveSameBlocks && !analysis.worksByBlock))
  {
    throw UsageError(
      "expected one mesh, found several blocks; Resample To Image or Merge Blocks makes one");
  }
  std::vector<DataSet> results;
  for (const DataSet& block : blocks)
  {
    Job part = job.Part(results.size(), blocks.size());
    part.ranks = haveSameBlocks ? job.ranks : Ranks();
    inputs.front().data = block;
    results.push_back(analysis.run(inputs, options, part));
    results.back().kind = analysis.OutputKind().value_or(block.kind);
  }
  return results;
}

const std::vector<Analysis>& AllAnalyses()
{
  // It is never destroyed, since other threads may use it while the program exits.
  static const auto& analyses = *new std::vector<Analysis>{ VectorArrows(), SkyrmionNumber(),
    AverageMagnetization(), CoreTracks(), MagnetizationContour(), HopfIndex(), MolecularSurface(),
    MolecularPotential(), ColorWheelKey(), FrameLabel(), FrameMarker(), Spectrum(), ModeMap(),
    Dispersion(), FirstPicture() };
  return analyses;
}

const Analysis& AnalysisNamed(const std::string& name)
{
  for (const Analysis& analysis : AllAnalyses())
  {
    if (analysis.name == name)
    {
      return analysis;
    }
  }
  throw UsageError(Message("there is no analysis ", Quoted(name)));
}
}
