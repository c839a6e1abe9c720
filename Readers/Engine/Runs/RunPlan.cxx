// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/RunPlan.h"

#include "Core/IO/Paths.h"
#include "Core/Text/Strings.h"
#include "Engine/Runs/Conflicts.h"
#include "Engine/Runs/FileSeries.h"
#include "Engine/Runs/Folders.h"
#include "Engine/Runs/Times.h"
#include "Model/Names.h"

#include <algorithm>
#include <set>

namespace fieldreaders
{
namespace
{
/// Whether each frame is a file of its own name that holds one more array on the same grid.
bool AreUnnumberedVariables(const RunPlan& plan, const std::vector<ListedFrame>& frames)
{
  std::set<std::string> patterns;
  for (const ListedFrame& frame : frames)
  {
    const bool isOneArray = frame.structure && frame.structure->blocks.size() == 1 &&
      frame.structure->blocks.front().arrays.size() == 1;
    if (!isOneArray || frame.time || !frame.structure->HasMeshesOf(*frames.front().structure) ||
      !patterns.insert(SplitNumbers(BaseNameOf(plan.PathOf(frame.set))).pattern).second)
    {
      return false;
    }
  }
  return frames.size() > 1;
}

/// The arrays keep their own names if those tell them apart.
void NameArraysAfterFiles(RunPlan& plan, std::vector<ListedFrame>& frames)
{
  std::set<std::string> own;
  for (const ListedFrame& frame : frames)
  {
    own.insert(frame.structure->blocks.front().arrays.front().name);
  }
  if (own.size() == frames.size())
  {
    return;
  }
  UniqueNames names;
  for (ListedFrame& frame : frames)
  {
    const std::string file = BaseNameOf(WithoutGz(plan.PathOf(frame.set)));
    const std::string name = names.Take(Printable(file.substr(0, file.rfind('.'))));
    Structure renamed = *frame.structure;
    renamed.blocks.front().arrays.front().name = name;
    frame.structure = std::make_shared<const Structure>(std::move(renamed));
    plan.arrayNames.emplace(frame.set, name);
  }
}

void DropStepsOfOtherVariables(RunPlan& plan)
{
  const auto isOther = [&](const ListedFrame& frame)
  { return plan.candidates.sets[frame.set].isOtherVariable; };
  const auto hasGivenVariable = [&](const StepFrames& step)
  {
    return std::any_of(step.begin(), step.end(),
      [&](const std::vector<ListedFrame>& frames)
      { return !std::all_of(frames.begin(), frames.end(), isOther); });
  };
  const auto end = std::stable_partition(plan.steps.begin(), plan.steps.end(), hasGivenVariable);
  if (end == plan.steps.begin())
  {
    return;
  }
  for (auto step = end; step != plan.steps.end(); ++step)
  {
    for (const ListedFrame& frame : FramesOf(*step))
    {
      plan.leftOut.push_back(
        { plan.PathOf(frame.set), "the variables that were opened have no file at this time" });
    }
  }
  plan.steps.erase(end, plan.steps.end());
}

/// Each part of a simulation starts its clock again, and a part without one takes no time. Nothing
/// unless the frames are those of several parts, in order.
std::vector<StepFrames> StepsOfParts(
  const RunPlan& plan, const RunConventions& conventions, const std::vector<ListedFrame>& frames)
{
  const std::optional<SimulationPart> first = PartOf(plan.PathOf(frames.front().set), conventions);
  if (!first)
  {
    return {};
  }
  std::vector<StepFrames> steps;
  std::int64_t number = first->number;
  double start = 0;
  double now = 0;
  for (ListedFrame frame : frames)
  {
    const std::optional<SimulationPart> part = PartOf(plan.PathOf(frame.set), conventions);
    if (!part || part->simulation != first->simulation || part->number < number)
    {
      return {};
    }
    start = part->number > number ? now : start;
    number = part->number;
    if (frame.time || frame.structure)
    {
      now = start + frame.time.value_or(0);
      frame.time = now;
    }
    steps.push_back({ { std::move(frame) } });
  }
  return number > first->number ? steps : std::vector<StepFrames>();
}

StepTimes TimesOf(const RunPlan& plan, bool maySort)
{
  std::vector<StatedTime> stated;
  stated.reserve(plan.steps.size());
  for (const StepFrames& step : plan.steps)
  {
    stated.push_back({ step.front().front().time, step.front().front().structure != nullptr });
  }
  return AssignTimes(stated, maySort);
}

/// A list may give times in any unit, so only the files' own are known to be seconds.
bool HasOwnTimes(const RunPlan& plan)
{
  for (std::size_t set = 0; set < plan.headers.size(); ++set)
  {
    const std::optional<double>& listed = plan.candidates.sets[set].time;
    const FileHeaders& headers = plan.headers[set];
    if (listed && headers.frames.front().structure && !IsSameTime(*listed, headers.state.time))
    {
      return false;
    }
  }
  return true;
}

void WarnOfIndices(RunPlan& plan, std::size_t misfit)
{
  const std::optional<double>& time = plan.steps[misfit].front().front().time;
  plan.doubts.Add(plan.PathOf(plan.steps[misfit]),
    Message("the steps take the indices 0, 1, 2 ... in place of their stated times, since step ",
      misfit,
      time ? Message(" has the time ", Rounded(*time), ", which is out of order")
           : " has no time"));
}
}

void ArrangeSteps(RunPlan& plan, const Format& format, const std::vector<std::string>& opened)
{
  const RunConventions conventions = format.Conventions();
  std::vector<ListedFrame> frames;
  for (const std::size_t set : ResolveConflicts(plan, format, opened))
  {
    for (const ListedFrame& frame : plan.headers[set].frames)
    {
      frames.emplace_back(frame).set = set;
    }
  }
  const bool isFromSeriesFile = !opened.empty() && IsSeriesFile(opened.front());
  if (conventions.hasUnnumberedVariables && !isFromSeriesFile &&
    AreUnnumberedVariables(plan, frames))
  {
    NameArraysAfterFiles(plan, frames);
    plan.steps = { { frames } };
    return;
  }
  plan.steps = StepsOfParts(plan, conventions, frames);
  if (plan.steps.empty())
  {
    plan.steps = MergeIntoSteps(frames, plan.candidates.sets, conventions.hasFilePerProcess);
  }
  if (conventions.hasSeriesPerVariable)
  {
    DropStepsOfOtherVariables(plan);
  }
  if (conventions.sortsByTime || isFromSeriesFile)
  {
    std::vector<StepFrames> sorted;
    sorted.reserve(plan.steps.size());
    for (const std::size_t step : TimesOf(plan, true).order)
    {
      sorted.push_back(std::move(plan.steps[step]));
    }
    plan.steps = std::move(sorted);
  }
}

void FinishPlan(RunPlan& plan, const RunConventions& conventions, bool joinsBoxes)
{
  StepTimes times = TimesOf(plan, false);
  if (times.misfit)
  {
    WarnOfIndices(plan, *times.misfit);
  }
  RunMetadata& metadata = plan.metadata;
  metadata = MetadataOf(plan.steps, plan.candidates.sets, joinsBoxes);
  metadata.times = std::move(times.times);
  metadata.timesAreIndices = times.areIndices;
  if (times.areIndices)
  {
    metadata.timeUnit = timeunits::Index;
  }
  else if (conventions.timesAreSeconds && !metadata.times.empty() && HasOwnTimes(plan))
  {
    metadata.timeUnit = timeunits::Seconds;
  }
}
}
