// SPDX-License-Identifier: BSD-3-Clause
#include "Series/Timeline.h"

#include "Core/Limits.h"
#include "Series/SeriesFile.h"
#include "Series/Surveyor.h"

#include <algorithm>
#include <utility>

namespace fieldreaders
{
namespace
{
std::vector<FileSet> GatherSets(const Format& format, const std::vector<std::string>& paths)
{
  if (std::none_of(paths.begin(), paths.end(), IsSeriesFile))
  {
    return format.Gather(paths);
  }
  std::vector<FileSet> sets;
  for (const std::string& path : paths)
  {
    const std::vector<FileSet> entries =
      IsSeriesFile(path) ? ReadSeriesFile(path) : format.Gather({ path });
    sets.insert(sets.end(), entries.begin(), entries.end());
  }
  return sets;
}
}

Timeline::Timeline(std::unique_ptr<const Format> format, const std::vector<std::string>& paths,
  const Progress& progress)
  : Files(std::move(format))
  , Sets(GatherSets(*this->Files, paths))
{
  this->Survey(progress);
  this->Plan = AssignTimes(this->Stated, this->Files->SortsByTime() || IsSeriesFile(paths.front()));
}

void Timeline::Survey(const Progress& progress)
{
  // The first file is shown first, and its geometry is published, so a skim would not do.
  this->Loaded =
    Describe(*this->Files, this->Sets.front(), Care::Usual, progress.Part(0, this->Sets.size()));
  this->LoadedSet = 0;
  this->Note(0, this->Loaded, true);
  if (this->Sets.size() == 1)
  {
    return;
  }

  Surveyor surveyor(*this->Files, this->Sets.front(), this->Loaded);
  for (std::size_t set = 1; set < this->Sets.size(); ++set)
  {
    const auto [description, isLikeEarlier] =
      surveyor.Survey(this->Sets[set], progress.Part(set, this->Sets.size()));
    this->Note(set, description, !isLikeEarlier);
    progress.Report(set + 1, this->Sets.size());
  }
}

void Timeline::Note(std::size_t set, const Description& description, bool tellsArrays)
{
  const FileSet& files = this->Sets[set];
  if (this->Places.size() + description.frames.size() > limits::Steps)
  {
    throw Error(files.paths.front(), Message("too many steps: the limit is ", limits::Steps));
  }
  for (const Frame& frame : description.frames)
  {
    this->Places.push_back({ set, this->Places.size() - this->FirstPlaces.back() });
    this->Stated.push_back(
      { files.time && description.frames.size() == 1 ? files.time : frame.time, !frame.fault });
    if (frame.fault)
    {
      continue;
    }

    const Mesh& mesh = frame.blocks.front().mesh;
    const MeshKind kind = frame.blocks.size() > 1 ? MeshKind::Collection : KindOf(mesh);
    const Index3 points = SampleCounts(mesh, Centering::Point);
    Outline& common = this->Common;
    const bool isFirst = !std::exchange(this->HasReadableFrame, true);
    if (isFirst && kind == MeshKind::Image)
    {
      common.image = std::get<Uniform>(mesh);
    }
    common.kind = isFirst || common.kind == kind ? kind : MeshKind::Collection;
    common.gridsDiffer = common.gridsDiffer || (!isFirst && common.points != points);
    for (int axis = 0; axis < 3; ++axis)
    {
      common.points[axis] = std::max(common.points[axis], points[axis]);
    }
    if (tellsArrays)
    {
      this->NoteArrays(frame);
    }
  }
  this->FirstPlaces.push_back(this->Places.size());
}

void Timeline::NoteArrays(const Frame& frame)
{
  for (const Block& block : frame.blocks)
  {
    for (const Array& array : block.arrays)
    {
      if (this->ArrayNames.insert(array.name).second)
      {
        this->Common.arrays.push_back(array.name);
      }
      this->Common.hasMagnetization = this->Common.hasMagnetization || array.isMagnetization;
    }
  }
}

const std::string& Timeline::PathOf(std::size_t step) const
{
  return this->Sets[this->Places[this->Plan.order[step]].set].paths.front();
}

const Frame& Timeline::Load(const Place& place, Context& context)
{
  const std::string& path = this->Sets[place.set].paths.front();
  context.care = this->NeedCare.count(place.set) != 0 ? Care::Thorough : Care::Usual;
  if (this->LoadedSet != place.set || !this->Loaded.IsCurrent())
  {
    this->LoadedSet.reset();
    this->Loaded = Describe(*this->Files, this->Sets[place.set], context.care, context.progress);
    this->LoadedSet = place.set;
  }
  const std::vector<Frame>& frames = this->Loaded.frames;
  context.presumed = this->Loaded.presumed;
  context.warnings = this->Loaded.warnings;

  const Frame& frame = frames[std::min(place.frame, frames.size() - 1)];
  if (frame.fault)
  {
    // The next visit looks again: a data file may have been completed by then.
    this->LoadedSet.reset();
    throw Error(*frame.fault);
  }
  const std::size_t expected = this->FirstPlaces[place.set + 1] - this->FirstPlaces[place.set];
  const std::string mismatch = Message("expected ", expected, " steps, found ", frames.size());
  if (place.frame >= frames.size())
  {
    throw Error(path, mismatch + "; reload the files");
  }
  if (frames.size() != expected)
  {
    context.Warn(
      path, mismatch + "; reload the files, or else open this one unpacked and by itself");
  }
  return frame;
}

void Timeline::Visit(
  std::size_t step, Context& context, const std::function<void(const Frame&)>& read)
{
  const Place& place = this->Places[this->Plan.order[step]];
  try
  {
    read(this->Load(place, context));
    return;
  }
  catch (const Error& error)
  {
    if (!context.presumed && dynamic_cast<const Outdated*>(&error) == nullptr)
    {
      throw;
    }
  }
  if (context.presumed)
  {
    this->NeedCare.insert(place.set);
  }
  this->LoadedSet.reset();
  read(this->Load(place, context));
}
}
