// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/Timeline.h"

#include "Core/IO/Paths.h"
#include "Core/Limits.h"
#include "Core/System/Threads.h"
#include "Core/Text/Strings.h"
#include "Engine/Runs/SeriesFile.h"
#include "Engine/Runs/Times.h"

#include <algorithm>
#include <mutex>
#include <utility>

namespace fieldreaders
{
namespace
{
std::size_t CountFrames(const StepFrames& step)
{
  std::size_t count = 0;
  for (const std::vector<ListedFrame>& frames : step)
  {
    count += frames.size();
  }
  return count;
}

bool HoldsOnly(const Shape& shape, const std::set<std::string>& names)
{
  return std::all_of(shape.blocks.begin(), shape.blocks.end(),
    [&](const Block& block)
    {
      return block.masks.empty() &&
        std::all_of(block.arrays.begin(), block.arrays.end(),
          [&](const Array& array) { return names.count(array.name) != 0; });
    });
}

bool LacksValues(const Array& array)
{
  return std::any_of(array.storages.begin(), array.storages.end(),
    [](const Storage& storage) { return std::holds_alternative<Missing>(storage.encoding); });
}

/// Puts the steps in the order in which they are played.
StepTimes Sort(std::vector<StepFrames>& steps, bool maySort)
{
  std::vector<StatedTime> stated;
  stated.reserve(steps.size());
  for (const StepFrames& step : steps)
  {
    stated.push_back({ step.front().front().time, step.front().front().shape != nullptr });
  }
  StepTimes times = AssignTimes(stated, maySort);
  std::vector<StepFrames> sorted;
  sorted.reserve(steps.size());
  for (const std::size_t step : times.order)
  {
    sorted.push_back(std::move(steps[step]));
  }
  steps = std::move(sorted);
  return times;
}
}

Timeline::Timeline(std::unique_ptr<const Format> format, std::vector<std::string> paths,
  const Progress& progress, bool followsRun)
  : FileFormat(std::move(format))
  , Paths(std::move(paths))
  , FollowsRun(followsRun)
{
  this->Refresh(progress);
}

Timeline::Timeline(
  std::unique_ptr<const Format> format, std::vector<FileSet> files, const Progress& progress)
  : FileFormat(std::move(format))
  , Paths(files.front().paths)
  , FollowsRun(false)
{
  this->ListFiles(std::move(files), progress);
}

bool Timeline::Refresh(const Progress& progress)
{
  return this->ListFiles(GatherSets(*this->FileFormat, this->Paths), progress);
}

RunReport Timeline::Report() const
{
  RunReport report;
  for (const StepFrames& step : this->Steps)
  {
    std::vector<std::string>& files = report.steps.emplace_back().files;
    for (const std::vector<ListedFrame>& frames : step)
    {
      for (const ListedFrame& frame : frames)
      {
        const std::vector<std::string>& paths = this->Sets[frame.set].paths;
        files.insert(files.end(), paths.begin(), paths.end());
      }
    }
  }
  return report;
}

bool Timeline::ListFiles(std::vector<FileSet> sets, const Progress& progress)
{
  std::map<std::vector<std::string>, std::size_t> before;
  for (std::size_t set = 0; set < this->Sets.size(); ++set)
  {
    before.emplace(this->Sets[set].paths, set);
  }

  // All that can be cancelled comes first, so that the steps stay usable.
  std::vector<Listing> listings(sets.size());
  std::map<std::size_t, Description> descriptions;
  const Purpose purpose =
    sets.size() == 1 || !this->TrustsSignatures ? Purpose::ReadValues : Purpose::ListSteps;
  std::mutex mutex;
  std::size_t frames = 0;
  const auto list = [&](std::size_t set, const Progress& part)
  {
    const auto known = before.find(sets[set].paths);
    const bool isKnown = known != before.end() && this->IsListed(known->second, sets[set]);
    Description description = isKnown
      ? Description()
      : fieldreaders::Describe(*this->FileFormat, sets[set], purpose, part, &sets);
    const std::lock_guard lock(mutex);
    listings[set] = isKnown ? this->Listings[known->second] : this->List(sets[set], description);
    if (isKnown && this->Descriptions.count(known->second) != 0)
    {
      descriptions.emplace(set, this->Descriptions.at(known->second));
    }
    else if (!isKnown && sets.size() == 1)
    {
      descriptions.emplace(set, std::move(description));
    }
    frames += listings[set].frames.size();
    if (frames > limits::Steps)
    {
      throw Error(sets[set].paths.front(), Message("too many steps: the limit is ", limits::Steps));
    }
  };
  constexpr std::uint64_t bytesLikeAHeader = 16384;
  const int threads =
    purpose == Purpose::ListSteps ? ThreadsFor(sets.size() * bytesLikeAHeader) : 1;
  ParallelFor(static_cast<std::int64_t>(sets.size()), 1, threads, progress,
    [&](std::int64_t set, std::int64_t /*end*/, int thread)
    { list(set, thread == 0 ? progress.Part(set, sets.size()) : Progress()); });
  progress.Report(1);
  this->Sets = std::move(sets);
  this->Listings = std::move(listings);
  this->Descriptions = std::move(descriptions);

  const RunMetadata old = std::move(this->Summary);
  this->PlanSteps();
  return old.times != this->Summary.times || old.arrays.size() != this->Summary.arrays.size();
}

bool Timeline::IsListed(std::size_t set, const FileSet& files) const
{
  const Listing& listing = this->Listings[set];
  return this->Sets[set].time == files.time && AreCurrent(listing.sources) &&
    listing.frames.back().shape && (this->TrustsSignatures || !listing.trustedSignature);
}

bool Timeline::CountAllSteps(const Progress& progress)
{
  this->TrustsSignatures = false;
  return this->Refresh(progress);
}

Timeline::Listing Timeline::List(const FileSet& files, const Description& description)
{
  Listing listing{ {}, description.sources, description.trustedSignature };
  for (SourcePtr& source : listing.sources)
  {
    source = std::make_shared<const Source>(
      Source{ source->path, source->stamp, source->role, nullptr, nullptr });
  }
  for (const Frame& frame : description.frames)
  {
    listing.frames.push_back({ 0, listing.frames.size(),
      files.time && description.frames.size() == 1 ? files.time : frame.time,
      frame.error ? nullptr : this->Shapes.For(frame.blocks) });
  }
  return listing;
}

void Timeline::PlanSteps()
{
  std::vector<ListedFrame> frames;
  for (std::size_t set = 0; set < this->Listings.size(); ++set)
  {
    for (const ListedFrame& frame : this->Listings[set].frames)
    {
      frames.emplace_back(frame).set = set;
    }
  }
  this->Steps = MergeIntoSteps(frames, this->Sets, this->FileFormat->HasFilePerBlock());
  const bool maySort = this->FileFormat->SortsByTime() || IsSeriesFile(this->Paths.front());
  StepTimes times = Sort(this->Steps, maySort);
  if (this->FollowsRun)
  {
    while (this->Steps.size() > 1 && !this->IsLastStepWhole())
    {
      this->Steps.pop_back();
    }
    times = Sort(this->Steps, maySort);
  }
  this->Summary = MetadataOf(this->Steps, this->Sets);
  this->Summary.times = std::move(times.times);
  this->Summary.timesAreIndices = times.areIndices;
}

bool Timeline::IsLastStepWhole()
{
  const StepFrames& last = this->Steps.back();
  const auto hasMoreFiles = [&](const StepFrames& step)
  { return CountFrames(step) > CountFrames(last); };
  if (std::all_of(this->Steps.begin(), this->Steps.end() - 1, hasMoreFiles))
  {
    return false;
  }
  this->KeepOnly(last);
  for (const std::vector<ListedFrame>& frames : last)
  {
    for (const ListedFrame& listed : frames)
    {
      const std::vector<Frame>& described = this->DescriptionOf(listed.set, {}).frames;
      const Frame& frame = described[std::min(listed.index, described.size() - 1)];
      const auto isIncomplete = [](const Block& block)
      { return std::any_of(block.arrays.begin(), block.arrays.end(), LacksValues); };
      if (!listed.shape || frame.error ||
        std::any_of(frame.blocks.begin(), frame.blocks.end(), isIncomplete))
      {
        this->Forget();
        return false;
      }
    }
  }
  return true;
}

const std::string& Timeline::PathOf(std::size_t step) const
{
  return this->Sets[this->Steps[step].front().front().set].paths.front();
}

void Timeline::KeepOnly(const StepFrames& step)
{
  std::map<std::size_t, Description> kept;
  for (const std::vector<ListedFrame>& frames : step)
  {
    for (const ListedFrame& frame : frames)
    {
      kept.insert(this->Descriptions.extract(frame.set));
    }
  }
  this->Descriptions = std::move(kept);
}

const Description& Timeline::DescriptionOf(std::size_t set, const Progress& progress)
{
  Description& description = this->Descriptions[set];
  if (!AreCurrent(description.sources))
  {
    description = {};
    description = fieldreaders::Describe(
      *this->FileFormat, this->Sets[set], Purpose::ReadValues, progress, &this->Sets);
  }
  return description;
}

const Frame& Timeline::FrameOf(
  const ListedFrame& listed, const Progress& progress, Warnings& warnings)
{
  const std::string path = this->Sets[listed.set].paths.front();
  const Description& description = this->DescriptionOf(listed.set, progress);
  const std::vector<Frame>& frames = description.frames;
  const Frame& frame = frames[std::min(listed.index, frames.size() - 1)];
  // They come before an error too, whose cause they may be.
  for (const Diagnostic& warning : description.warnings.All())
  {
    warnings.Add(warning);
  }
  if (frame.error)
  {
    throw Error(*frame.error);
  }
  Listing& listing = this->Listings[listed.set];
  const std::string mismatch =
    Message("expected ", listing.frames.size(), " steps, found ", frames.size());

  if (listing.trustedSignature && listed.shape && AreCurrent(listing.sources))
  {
    Listing counted = this->List(this->Sets[listed.set], description);
    const bool holds = frames.size() == 1 && counted.frames.front().time == listed.time &&
      counted.frames.front().shape->LooksLike(*listed.shape);
    if (!holds)
    {
      const std::string found =
        frames.size() > 1 ? Message(frames.size(), " steps") : "another time, mesh or array";
      listing = std::move(counted);
      this->PlanSteps();
      throw Error(path,
        Message("expected one frame as its header describes it, found ", found,
          "; the steps have now been listed again"),
        ErrorKind::StepsChanged);
    }
  }
  if (listed.index >= frames.size())
  {
    throw Error(path, mismatch + "; reload the files");
  }
  if (frames.size() != listing.frames.size())
  {
    warnings.Add(path, mismatch + "; reload the files");
  }
  return frame;
}

Frame Timeline::Describe(std::size_t step, const Progress& progress, Warnings& warnings,
  const std::set<std::string>& unwanted)
{
  const StepFrames parts = this->Steps[step];
  this->KeepOnly(parts);
  if (CountFrames(parts) == 1)
  {
    return this->FrameOf(parts.front().front(), progress, warnings);
  }

  Frame whole{ parts.front().front().time, {}, std::nullopt };
  for (const std::vector<ListedFrame>& frames : parts)
  {
    std::vector<Block> blocks;
    for (const ListedFrame& listed : frames)
    {
      if (listed.shape && HoldsOnly(*listed.shape, unwanted) && &listed != &frames.front())
      {
        AddVariables(blocks, listed.shape->blocks); // They still tell where the samples lie.
        continue;
      }
      const Frame& frame = this->FrameOf(listed, progress, warnings);
      if (!listed.shape || !Shape(frame.blocks).LooksLike(*listed.shape))
      {
        throw Error(this->Sets[listed.set].paths.front(),
          "expected the mesh and arrays that the file had when it was opened, found others; reload "
          "the files");
      }
      AddVariables(blocks, frame.blocks);
    }
    for (Block& block : blocks)
    {
      AddVectors(block);
      block.name = block.name.empty()
        ? Printable(BaseNameOf(this->Sets[frames.front().set].paths.front()))
        : block.name;
      whole.blocks.push_back(std::move(block));
    }
  }
  return whole;
}
}
