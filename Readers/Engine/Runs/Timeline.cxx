// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/Timeline.h"

#include "Core/IO/Paths.h"
#include "Core/Limits.h"
#include "Core/System/Threads.h"
#include "Core/Text/Strings.h"
#include "Model/VectorArrays.h"

#include <algorithm>
#include <mutex>
#include <utility>

namespace fieldreaders
{
namespace
{
/// The description of one takes a few KiB.
constexpr std::size_t MostKeptFrames = 8192;

bool HoldsOnly(const Structure& structure, const std::set<std::string>& names)
{
  return std::all_of(structure.blocks.begin(), structure.blocks.end(),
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

const Frame& FrameAt(const FileFrames& described, std::size_t index)
{
  return described.frames[std::min(index, described.frames.size() - 1)];
}

bool AreSameFiles(const std::vector<SourcePtr>& a, const std::vector<SourcePtr>& b)
{
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
    [](const SourcePtr& one, const SourcePtr& other) { return one->stamp == other->stamp; });
}

/// A list's time overrides that of a file with one frame.
std::optional<double> TimeInSet(
  const FileSet& files, const FileFrames& described, const Frame& frame)
{
  return files.time && described.frames.size() == 1 ? files.time : frame.time;
}
}

Timeline::Timeline(std::shared_ptr<const Format> format, std::vector<std::string> paths,
  const Progress& progress, const ReaderOptions& options, const FormatInfo* info)
  : FileFormat(std::move(format))
  , Paths(std::move(paths))
  , Settings(options)
  , FolderFormat(this->Paths.size() == 1 && IsFolder(this->Paths.front()) ? info : nullptr)
{
  this->List(this->FindFiles(), progress);
}

Timeline::Timeline(std::shared_ptr<const Format> format, std::vector<FileSet> files,
  const Progress& progress, const ReaderOptions& options)
  : FileFormat(std::move(format))
  , Paths(files.front().paths)
  , Settings(options)
  , HasFixedFiles(true)
{
  this->Settings.followRun = false;
  this->List({ std::move(files), Candidates::Origin::List }, progress);
}

Timeline Timeline::Clone() const
{
  Timeline clone = *this;
  clone.ClearFrameCache();
  return clone;
}

std::vector<FileSet> Timeline::Files() const
{
  std::vector<FileSet> files;
  std::vector<bool> isTaken(this->Plan->headers.size());
  for (const StepFrames& step : this->Plan->steps)
  {
    for (const ListedFrame& frame : FramesOf(step))
    {
      if (!isTaken[frame.set])
      {
        files.push_back(this->Plan->candidates.sets[frame.set]);
      }
      isTaken[frame.set] = true;
    }
  }
  return files;
}

Candidates Timeline::FindFiles() const
{
  if (this->HasFixedFiles)
  {
    return this->Plan->candidates;
  }
  return this->FolderFormat != nullptr
    ? CandidatesIn(this->Paths.front(), *this->FolderFormat, *this->FileFormat)
    : FindCandidates(*this->FileFormat, this->Paths, this->Settings.wholeRun);
}

bool Timeline::Refresh(const Progress& progress)
{
  const std::shared_ptr<const RunPlan> old = this->Plan;
  this->List(this->FindFiles(), progress);
  return old->metadata.times != this->GetMetadata().times ||
    old->metadata.arrays.size() != this->GetMetadata().arrays.size();
}

bool Timeline::CountAllSteps(const Progress& progress)
{
  this->TrustsSignatures = false;
  return this->Refresh(progress);
}

void Timeline::List(Candidates candidates, const Progress& progress)
{
  // All that can be cancelled comes first, so that the steps stay usable.
  std::vector<FileHeaders> headers = this->ReadHeaders(candidates.sets, progress);
  this->MakePlan(std::move(candidates), std::move(headers));
}

bool Timeline::AreHeadersCurrent(std::size_t set, const FileSet& files) const
{
  const FileHeaders& headers = this->Plan->headers[set];
  return this->Plan->candidates.sets[set].time == files.time && AreCurrent(headers.sources) &&
    headers.frames.back().structure && (this->TrustsSignatures || !headers.trustedSignature);
}

std::vector<FileHeaders> Timeline::ReadHeaders(
  const std::vector<FileSet>& sets, const Progress& progress)
{
  std::map<std::vector<std::string>, std::size_t> before;
  for (std::size_t set = 0; set < this->Plan->headers.size(); ++set)
  {
    before.emplace(this->Plan->candidates.sets[set].paths, set);
  }
  std::vector<FileHeaders> headers(sets.size());
  FramesBySet kept;
  const Purpose purpose =
    sets.size() == 1 || !this->TrustsSignatures ? Purpose::ReadValues : Purpose::ListSteps;
  std::mutex mutex;
  std::size_t frames = 0;
  const auto read = [&](std::size_t set, const Progress& part)
  {
    const auto known = before.find(sets[set].paths);
    const bool isKnown = known != before.end() && this->AreHeadersCurrent(known->second, sets[set]);
    const auto described = isKnown ? nullptr
                                   : std::make_shared<const FileFrames>(DescribeFiles(
                                       *this->FileFormat, sets[set], purpose, part, &sets));
    const std::lock_guard lock(mutex);
    headers[set] =
      isKnown ? this->Plan->headers[known->second] : this->HeadersOf(sets[set], *described);
    frames += headers[set].frames.size();
    if (isKnown && this->CachedFrames.count(known->second) != 0)
    {
      kept.emplace(set, this->CachedFrames.at(known->second));
    }
    else if (!isKnown && sets.size() == 1)
    {
      kept.emplace(set, described);
    }
    else if (!isKnown && described->isWorthKeeping && frames <= MostKeptFrames)
    {
      headers[set].described = described;
    }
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
    { read(set, thread == 0 ? progress.Part(set, sets.size()) : Progress()); });
  progress.Report(1);
  this->CachedFrames = std::move(kept);
  return headers;
}

FileHeaders Timeline::HeadersOf(const FileSet& files, const FileFrames& described)
{
  const Frame& first = described.frames.front();
  FileHeaders headers{ {}, described.sources, described.trustedSignature,
    first.blocks.empty() ? "" : first.blocks.front().FieldText(fieldnames::Title),
    StateOf(first, this->FileFormat->ParseSolverName(BaseNameOf(files.paths.front()), {})) };
  for (SourcePtr& source : headers.sources)
  {
    source = std::make_shared<const Source>(
      Source{ source->path, source->stamp, source->role, nullptr, nullptr });
  }
  for (const Frame& frame : described.frames)
  {
    headers.frames.push_back({ 0, headers.frames.size(), TimeInSet(files, described, frame),
      frame.error ? nullptr : this->Structures.For(frame.blocks) });
  }
  return headers;
}

void Timeline::MakePlan(Candidates candidates, std::vector<FileHeaders> headers)
{
  const auto plan = std::make_shared<RunPlan>();
  plan->candidates = std::move(candidates);
  plan->headers = std::move(headers);
  ArrangeSteps(*plan, *this->FileFormat, this->Paths);
  this->Plan = plan;
  while (this->Settings.followRun && plan->steps.size() > 1 && !this->IsLastStepWhole())
  {
    for (const ListedFrame& frame : FramesOf(plan->steps.back()))
    {
      plan->leftOut.push_back({ plan->PathOf(frame.set), "its step is not whole yet" });
    }
    plan->steps.pop_back();
  }
  FinishPlan(*plan, this->FileFormat->Conventions(), this->Settings.joinPieces);
}

bool Timeline::IsLastStepWhole()
{
  const std::vector<StepFrames>& steps = this->Plan->steps;
  const std::vector<ListedFrame> last = FramesOf(steps.back());
  const auto hasMoreFiles = [&](const StepFrames& step)
  { return FramesOf(step).size() > last.size(); };
  if (std::all_of(steps.begin(), steps.end() - 1, hasMoreFiles))
  {
    return false;
  }
  this->KeepCurrentFramesOf(last);
  for (const ListedFrame& listed : last)
  {
    const Frame& frame = FrameAt(this->DescribeSet(listed.set, {}), listed.index);
    const auto isIncomplete = [](const Block& block)
    { return std::any_of(block.arrays.begin(), block.arrays.end(), LacksValues); };
    if (!listed.structure || frame.error ||
      std::any_of(frame.blocks.begin(), frame.blocks.end(), isIncomplete))
    {
      this->ClearFrameCache();
      return false;
    }
  }
  return true;
}

void Timeline::KeepCurrentFramesOf(const std::vector<ListedFrame>& frames)
{
  FramesBySet kept;
  for (const ListedFrame& frame : frames)
  {
    auto known = this->CachedFrames.extract(frame.set);
    if (known && AreCurrent(known.mapped()->sources))
    {
      kept.insert(std::move(known));
    }
  }
  this->CachedFrames = std::move(kept);
}

const FileFrames& Timeline::DescribeSet(std::size_t set, const Progress& progress)
{
  if (const auto known = this->CachedFrames.find(set); known != this->CachedFrames.end())
  {
    return *known->second;
  }
  const std::vector<FileSet>& sets = this->Plan->candidates.sets;
  const std::shared_ptr<const FileFrames>& listed = this->Plan->headers[set].described;
  return *(this->CachedFrames[set] = listed && AreCurrent(listed->sources)
      ? listed
      : std::make_shared<const FileFrames>(
          DescribeFiles(*this->FileFormat, sets[set], Purpose::ReadValues, progress, &sets)));
}

void Timeline::FollowRewrittenFile(std::size_t step, const Progress& progress)
{
  const std::shared_ptr<const RunPlan> old = this->Plan;
  const ListedFrame& listed = old->steps[step].front().front();
  const FileFrames& described = this->DescribeSet(listed.set, progress);
  const Frame& frame = FrameAt(described, listed.index);
  if (frame.error || listed.index >= described.frames.size() ||
    TimeInSet(old->candidates.sets[listed.set], described, frame) ==
      old->headers[listed.set].frames[listed.index].time ||
    AreSameFiles(described.sources, old->headers[listed.set].sources))
  {
    return;
  }
  this->List(old->candidates, progress);
  const std::vector<StepFrames>& steps = this->Plan->steps;
  if (steps.size() != old->steps.size() || steps[step].front().front().set != listed.set ||
    steps[step].front().front().index != listed.index)
  {
    throw Error(old->PathOf(listed.set),
      "the file has been written again with another time; the steps have now been listed again",
      ErrorKind::StepsChanged);
  }
}

void Timeline::RequireSignatureHeld(std::size_t set, const FileFrames& described)
{
  const std::shared_ptr<const RunPlan> old = this->Plan;
  const ListedFrame& listed = old->headers[set].frames.front();
  if (!old->headers[set].trustedSignature || !listed.structure ||
    !AreSameFiles(described.sources, old->headers[set].sources))
  {
    return;
  }
  FileHeaders counted = this->HeadersOf(old->candidates.sets[set], described);
  const ListedFrame& first = counted.frames.front();
  if (counted.frames.size() == 1 && first.time == listed.time &&
    first.structure->LooksLike(*listed.structure))
  {
    return;
  }
  const std::string found = counted.frames.size() > 1 ? Message(counted.frames.size(), " steps")
                                                      : "another time, mesh or array";
  std::vector<FileHeaders> headers = old->headers;
  headers[set] = std::move(counted);
  this->MakePlan(old->candidates, std::move(headers));
  throw Error(old->PathOf(set),
    Message("expected one frame as its header describes it, found ", found,
      "; the steps have now been listed again"),
    ErrorKind::StepsChanged);
}

const Frame& Timeline::CheckedFrame(
  const ListedFrame& listed, const Progress& progress, Warnings& warnings)
{
  const FileFrames& described = this->DescribeSet(listed.set, progress);
  const Frame& frame = FrameAt(described, listed.index);
  // They come before an error too, whose cause they may be.
  for (const Diagnostic& warning : described.warnings.All())
  {
    warnings.Add(warning);
  }
  if (frame.error)
  {
    throw Error(*frame.error);
  }
  this->RequireSignatureHeld(listed.set, described);
  const std::size_t expected = this->Plan->headers[listed.set].frames.size();
  if (described.frames.size() != expected)
  {
    const std::string mismatch = Message(
      "expected ", expected, " steps, found ", described.frames.size(), "; reload the files");
    if (listed.index >= described.frames.size())
    {
      throw Error(this->Plan->PathOf(listed.set), mismatch);
    }
    warnings.Add(this->Plan->PathOf(listed.set), mismatch);
  }
  return frame;
}

std::vector<Block> Timeline::BlocksOf(const std::vector<ListedFrame>& variables,
  const Progress& progress, Warnings& warnings, const std::set<std::string>& unwanted)
{
  std::vector<Block> blocks;
  for (const ListedFrame& listed : variables)
  {
    if (listed.structure && HoldsOnly(*listed.structure, unwanted) && !blocks.empty())
    {
      AddVariables(blocks, listed.structure->blocks); // They still tell where the samples lie.
      continue;
    }
    std::vector<Block> own = this->CheckedFrame(listed, progress, warnings).blocks;
    const auto name = this->Plan->arrayNames.find(listed.set);
    if (name != this->Plan->arrayNames.end() && !own.front().arrays.empty())
    {
      own.front().arrays.front().name = name->second;
    }
    if (!listed.structure || !Structure(own).LooksLike(*listed.structure))
    {
      throw Error(this->Plan->PathOf(listed.set),
        "expected the mesh and arrays that the file had when it was opened, found others; reload "
        "the files");
    }
    AddVariables(blocks, std::move(own));
  }
  for (Block& block : blocks)
  {
    AddVectorArrays(block);
    if (block.name.empty())
    {
      block.name = Printable(BaseNameOf(this->Plan->PathOf(variables.front().set)));
    }
  }
  return blocks;
}

Frame Timeline::Describe(std::size_t step, const Progress& progress, Warnings& warnings,
  const std::set<std::string>& unwanted)
{
  this->KeepCurrentFramesOf(FramesOf(this->Plan->steps[step]));
  this->FollowRewrittenFile(step, progress);
  const std::shared_ptr<const RunPlan> plan = this->Plan;
  const StepFrames& parts = plan->steps[step];
  if (parts.size() == 1 && parts.front().size() == 1)
  {
    return this->CheckedFrame(parts.front().front(), progress, warnings);
  }
  Frame whole{ parts.front().front().time, {}, std::nullopt };
  for (const std::vector<ListedFrame>& variables : parts)
  {
    for (Block& block : this->BlocksOf(variables, progress, warnings, unwanted))
    {
      whole.blocks.push_back(std::move(block));
    }
  }
  if (this->Settings.joinPieces && parts.size() > 1)
  {
    JoinBoxes(whole.blocks);
  }
  return whole;
}
}
