// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/Conflicts.h"

#include "Core/IO/Paths.h"
#include "Core/Text/Strings.h"
#include "Engine/Runs/FileDates.h"
#include "Engine/Runs/FileSeries.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <unordered_set>

namespace fieldreaders
{
namespace
{
using SeriesMembers = std::vector<FileInSeries>;

/// Titles that are the files' names, or that count, change within a run.
std::string LastingPartOf(const std::string& title)
{
  if (title.find_first_of("/\\") != std::string::npos || Contains(Lower(title), ".o"))
  {
    return {};
  }
  return SplitNumbers(title).pattern;
}

class ConflictResolver
{
public:
  ConflictResolver(RunPlan& plan, const std::vector<std::string>& opened)
    : Plan(plan)
    , Opened(opened)
    , IsSearch(plan.candidates.origin == Candidates::Origin::Search)
    , IsOut(plan.headers.size())
    , Order(plan.headers.size())
  {
    std::iota(this->Order.begin(), this->Order.end(), 0);
  }

  void Check(FileSeries series)
  {
    SeriesMembers& files = series.files;
    this->DropCopies(files);
    this->DropStrays(files);
    this->DropOtherTitles(files);
    if (this->IsSearch && !series.isFromSolver)
    {
      this->PlaySweepAsItRan(files);
    }
    if (series.isFromSolver || (AreCounted(files) && this->SpanATime(files)))
    {
      this->DropEarlierRun(files);
    }
    if (series.isFromSolver)
    {
      this->NoteBreaks(files);
    }
  }

  std::vector<std::size_t> Finish()
  {
    for (const auto& [text, sets] : this->Doubts)
    {
      const std::string last = BaseNameOf(this->Plan.PathOf(sets.back()));
      this->Plan.doubts.Add(this->Plan.PathOf(sets.front()),
        sets.size() == 1
          ? "this file is " + text
          : Message("this file and ", sets.size() - 1, " more, up to ", last, ", are ", text));
    }
    this->Order.erase(std::remove_if(this->Order.begin(), this->Order.end(),
                        [&](std::size_t set) { return this->IsOut[set]; }),
      this->Order.end());
    return std::move(this->Order);
  }

private:
  const std::string& PathOf(const FileInSeries& file) const
  {
    return this->Plan.PathOf(file.place);
  }
  const FileHeaders& HeadersOf(const FileInSeries& file) const
  {
    return this->Plan.headers[file.place];
  }
  const SavedState& StateIn(const FileInSeries& file) const { return this->HeadersOf(file).state; }
  const StructurePtr& StructureOf(const FileInSeries& file) const
  {
    return this->HeadersOf(file).frames.front().structure;
  }
  std::uint64_t DateOf(const FileInSeries& file) const
  {
    const std::vector<SourcePtr>& sources = this->HeadersOf(file).sources;
    return sources.empty() ? 0 : sources.front()->stamp.modified;
  }

  static bool AreCounted(const SeriesMembers& files)
  {
    return std::all_of(files.begin(), files.end(),
      [](const FileInSeries& file) { return file.counter.digits > 0 && file.counter.value >= 0; });
  }

  bool SpanATime(const SeriesMembers& files) const
  {
    const double first = this->StateIn(files.front()).time;
    return std::any_of(files.begin(), files.end(),
      [&](const FileInSeries& file) { return std::abs(this->StateIn(file).time - first) > 0; });
  }

  void LeaveOut(const FileInSeries& file, const std::string& reason)
  {
    this->IsOut[file.place] = true;
    this->Plan.leftOut.push_back({ this->PathOf(file), reason });
  }

  /// Takes the files that are no part of the run out of the series. Those that the user gave stay
  /// in the steps.
  template <class Test>
  void Reject(SeriesMembers& files, const Test& isNoPart, const std::string& reason)
  {
    SeriesMembers rest;
    for (const FileInSeries& file : files)
    {
      if (!isNoPart(file))
      {
        rest.push_back(file);
        continue;
      }
      if (this->IsSearch)
      {
        this->LeaveOut(file, reason);
      }
      this->Doubts[(this->IsSearch ? "left out, since " : "kept as given, although ") + reason]
        .push_back(file.place);
    }
    files = std::move(rest);
  }

  /// The run is of the kind that most of the opened files have, or else most of all files.
  template <class KindOfFile>
  auto UsualKind(const SeriesMembers& files, const KindOfFile& kindOf) const
  {
    const std::unordered_set<std::string_view> opened(this->Opened.begin(), this->Opened.end());
    std::map<decltype(kindOf(files.front())), std::pair<std::size_t, std::size_t>> votes;
    for (const FileInSeries& file : files)
    {
      auto& [given, all] = votes[kindOf(file)];
      given += opened.count(this->PathOf(file));
      ++all;
    }
    return std::max_element(votes.rbegin(), votes.rend(),
      [](const auto& a, const auto& b) { return a.second < b.second; })
      ->first;
  }

  /// Of a file and its gzip copy one stays: the newer if they differ, and else the plain one.
  void DropCopies(SeriesMembers& files)
  {
    SeriesMembers rest;
    for (FileInSeries file : files)
    {
      if (rest.empty() || this->PathOf(file) == this->PathOf(rest.back()) ||
        WithoutGz(this->PathOf(file)) != WithoutGz(this->PathOf(rest.back())))
      {
        rest.push_back(file);
        continue;
      }
      FileInSeries& kept = rest.back();
      const auto merit = [&](const FileInSeries& one)
      {
        return std::tuple(this->StructureOf(one) != nullptr,
          IsLaterByASecond(this->PathOf(one), this->PathOf(one.place == kept.place ? file : kept)),
          !EndsWith(this->PathOf(one), ".gz"));
      };
      if (merit(file) > merit(kept))
      {
        std::swap(file, kept);
      }
      if (Agree(this->StateIn(file), this->StateIn(kept)))
      {
        this->LeaveOut(file, "it is a copy of " + BaseNameOf(this->PathOf(kept)));
        continue;
      }
      const std::string reason = "the file of the same name but for .gz states another time";
      this->LeaveOut(file, reason);
      this->Doubts["left out, since " + reason].push_back(file.place);
    }
    files = std::move(rest);
  }

  /// A writer that pads its counter with zeros pads all of them alike.
  void DropStrays(SeriesMembers& files)
  {
    std::size_t width = 0;
    for (const FileInSeries& file : files)
    {
      if (file.counter.value < 0)
      {
        return;
      }
      width = std::max(width, file.counter.isPadded ? file.counter.digits : 0);
    }
    const auto fits = [&](const FileInSeries& file) { return file.counter.digits >= width; };
    if (!std::all_of(files.begin(), files.end(), fits))
    {
      const bool usual = this->UsualKind(files, fits);
      this->Reject(
        files, [&](const FileInSeries& file) { return fits(file) != usual; },
        "the number in the name is not padded as those of the run are");
    }
  }

  void DropOtherTitles(SeriesMembers& files)
  {
    SeriesMembers readable;
    std::copy_if(files.begin(), files.end(), std::back_inserter(readable),
      [&](const FileInSeries& file) { return this->StructureOf(file) != nullptr; });
    const auto hasFirstTitle = [&](const FileInSeries& file)
    { return this->HeadersOf(file).title == this->HeadersOf(readable.front()).title; };
    if (std::all_of(readable.begin(), readable.end(), hasFirstTitle))
    {
      return;
    }
    const auto titleOf = [&](const FileInSeries& file)
    { return LastingPartOf(this->HeadersOf(file).title); };
    const std::string usual = this->UsualKind(readable, titleOf);
    const auto isOther = [&](const FileInSeries& file)
    { return this->StructureOf(file) && titleOf(file) != usual; };
    // Where most titles differ, they describe the frames and not the run.
    const auto others =
      static_cast<std::size_t>(std::count_if(files.begin(), files.end(), isOther));
    if (readable.size() - others > 1)
    {
      this->Reject(files, isOther, "the title is not that of the run's other files");
    }
  }

  /// A number in a name may be a field that was swept down, or up and down.
  void PlaySweepAsItRan(SeriesMembers& files)
  {
    const auto hasNoTime = [&](const FileInSeries& file)
    { return std::isnan(this->StateIn(file).time); };
    const auto isEarlier = [&](const FileInSeries& a, const FileInSeries& b)
    { return this->StateIn(a).time < this->StateIn(b).time; };
    if (std::any_of(files.begin(), files.end(), hasNoTime) ||
      (AreCounted(files) && !std::is_sorted(files.rbegin(), files.rend(), isEarlier)))
    {
      return;
    }
    SeriesMembers byTime = files;
    std::sort(byTime.begin(), byTime.end(), isEarlier);
    if (std::adjacent_find(byTime.begin(), byTime.end(), std::not_fn(isEarlier)) == byTime.end())
    {
      for (std::size_t i = 0; i < files.size(); ++i)
      {
        this->Order[files[i].place] = byTime[i].place;
      }
      files = std::move(byTime);
    }
  }

  /// Whether one solver can have saved `next` after `file`.
  bool CanCount(const FileInSeries& file, const FileInSeries& next) const
  {
    const SavedState& a = this->StateIn(file);
    const SavedState& b = this->StateIn(next);
    const bool stepsWithoutTime =
      a.time == b.time && a.stage == b.stage && a.iteration < b.iteration;
    return !(b.iteration < a.iteration) && !stepsWithoutTime;
  }

  bool KeepsMesh(const FileInSeries& file, const FileInSeries& next) const
  {
    const StructurePtr& a = this->StructureOf(file);
    const StructurePtr& b = this->StructureOf(next);
    return a == b || !a || !b || !IsLattice(a->blocks.front().mesh) || a->HasMeshesOf(*b);
  }

  bool AreOneRun(const SeriesMembers& files) const
  {
    const auto breaks = [&](const FileInSeries& file, const FileInSeries& next)
    {
      return this->StateIn(next).time < this->StateIn(file).time || !this->CanCount(file, next) ||
        !this->KeepsMesh(file, next);
    };
    return std::adjacent_find(files.begin(), files.end(), breaks) == files.end();
  }

  void DropEarlierRun(SeriesMembers& files)
  {
    std::vector<std::uint64_t> dates(files.size());
    std::transform(files.begin(), files.end(), dates.begin(),
      [&](const FileInSeries& file) { return this->DateOf(file); });
    const std::vector<std::size_t> latest =
      LatestRunAmong(dates, [&](std::size_t i) { return this->PathOf(files[i]); });
    // One file that was written again is no run, unless it is the first.
    if (latest.empty() || (latest.size() == 1 && latest.front() > 0))
    {
      return;
    }
    const bool overwritesStart = latest.size() > 1 && latest.back() + 1 == latest.size();
    // A minimizer's stages end at other iterations in each run, and no time gives that away.
    const SavedState& start = this->StateIn(files[latest.front()]);
    const bool repeatsStages = std::isnan(start.time) &&
      start.stage == this->StateIn(files.front()).stage &&
      start.stage < this->StateIn(files[latest.back()]).stage;
    const bool isMostOfSeries = 2 * latest.size() > files.size();
    if (!overwritesStart && !repeatsStages && !isMostOfSeries && this->AreOneRun(files))
    {
      return; // Some frames were only saved again, or touched.
    }
    std::unordered_set<std::size_t> earlier;
    for (std::size_t i = 0; i < files.size(); ++i)
    {
      // A run that went on from a checkpoint keeps what came before that.
      const SavedState& state = this->StateIn(files[i]);
      const bool leadsToStart = i < latest.front() && !(state.time >= start.time) &&
        (!std::isnan(start.time) || !(state.stage >= start.stage));
      if (!leadsToStart && !std::binary_search(latest.begin(), latest.end(), i))
      {
        earlier.insert(files[i].place);
      }
    }
    this->Reject(
      files, [&](const FileInSeries& file) { return earlier.count(file.place) != 0; },
      LaterRunByDates);
  }

  void NoteBreaks(const SeriesMembers& files)
  {
    for (std::size_t i = 1; i < files.size(); ++i)
    {
      if (!this->CanCount(files[i - 1], files[i]))
      {
        this
          ->Doubts["kept, although the iteration does not follow from the file before: the "
                   "folder may hold two runs"]
          .push_back(files[i].place);
      }
      else if (!this->KeepsMesh(files[i - 1], files[i]))
      {
        this
          ->Doubts["kept, although the mesh is not that of the file before: the folder may hold "
                   "two runs"]
          .push_back(files[i].place);
      }
    }
  }

  RunPlan& Plan;
  const std::vector<std::string>& Opened;
  bool IsSearch;
  std::vector<bool> IsOut;
  std::vector<std::size_t> Order;
  /// The sets, by what is said of them.
  std::map<std::string, std::vector<std::size_t>> Doubts;
};
}

std::vector<std::size_t> ResolveConflicts(
  RunPlan& plan, const Format& format, const std::vector<std::string>& opened)
{
  ConflictResolver resolver(plan, opened);
  if (plan.candidates.origin == Candidates::Origin::List || plan.headers.size() == 1)
  {
    return resolver.Finish();
  }
  std::vector<std::string> paths;
  paths.reserve(plan.headers.size());
  for (const FileSet& set : plan.candidates.sets)
  {
    paths.push_back(set.paths.front());
  }
  for (FileSeries& series : GroupIntoSeries(format, paths))
  {
    resolver.Check(std::move(series));
  }
  return resolver.Finish();
}
}
