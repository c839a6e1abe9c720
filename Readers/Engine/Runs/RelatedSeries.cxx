// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/RelatedSeries.h"

#include "Core/IO/Paths.h"
#include "Core/Text/Strings.h"
#include "Engine/Runs/FileFrames.h"
#include "Engine/Runs/FileSeries.h"
#include "Engine/Runs/Times.h"
#include "Model/Extents.h"

#include <algorithm>
#include <map>
#include <set>

namespace fieldreaders
{
namespace
{
/// What one header says.
struct Brick
{
  std::string variable;
  std::optional<double> time;
  Extents box;
};

std::optional<Brick> BrickIn(const Format& format, const std::string& path)
{
  const Frame frame = FirstFrameOf(format, path);
  if (frame.blocks.size() != 1 || frame.blocks.front().arrays.empty())
  {
    return std::nullopt;
  }
  const Block& block = frame.blocks.front();
  const std::optional<Extents> box = ExtentsOf(block.mesh);
  return box ? std::optional(Brick{ block.arrays.front().name, frame.time, *box }) : std::nullopt;
}

bool AreAtOneTime(const Brick& a, const Brick& b)
{
  return a.time && b.time ? IsSameTime(*a.time, *b.time) : a.time == b.time;
}

/// Nothing unless the variable is a word of the file's name.
std::optional<NumberedName> NameWithout(const std::string& variable, const std::string& path)
{
  std::string name = Lower(WithoutGz(BaseNameOf(path)));
  name.erase(std::min(name.rfind('.'), name.size()));
  const std::string word = Lower(variable);
  for (std::size_t at = name.find(word); at != std::string::npos; at = name.find(word, at + 1))
  {
    if ((at == 0 || !IsLetter(name[at - 1])) && !IsLetter(name[at + word.size()]))
    {
      return SplitNumbers(name.replace(at, word.size(), "*"));
    }
  }
  return std::nullopt;
}

struct KnownSeries
{
  KnownSeries(const Format& format, PathList all)
    : paths(std::move(all))
    , name(SplitNumbers(BaseNameOf(paths.front())))
    , first(BrickIn(format, paths.front()))
  {
    if (!first)
    {
      return;
    }
    const std::optional<Brick> last =
      paths.size() > 1 ? BrickIn(format, paths.back()) : std::nullopt;
    isOneStep = last && AreAtOneTime(*last, *first) &&
      (!Overlap(last->box, first->box) || last->variable != first->variable);
    firstName = NameWithout(first->variable, paths.front());
    lastName = NameWithout(last ? last->variable : first->variable, paths.back());
  }

  /// Whether a number of its names, without their variable, changes from file to file.
  bool Varies(std::size_t column) const
  {
    return !lastName || lastName->pattern != firstName->pattern ||
      lastName->numbers[column].value != firstName->numbers[column].value;
  }

  PathList paths;
  NumberedName name;
  std::optional<Brick> first;
  /// Its numbers count processes or variables, so that other steps are other series.
  bool isOneStep = false;
  std::optional<NumberedName> firstName;
  std::optional<NumberedName> lastName;
};

using KnownSeriesList = std::vector<const KnownSeries*>;

/// Whether series of two variables are named as those of one run.
bool AreNamedAlike(const KnownSeries& a, const KnownSeries& b)
{
  if (!a.firstName || !b.firstName)
  {
    return a.first->box == b.first->box;
  }
  if (a.firstName->pattern != b.firstName->pattern)
  {
    return false;
  }
  for (std::size_t column = 0; column < a.firstName->numbers.size(); ++column)
  {
    if (a.firstName->numbers[column].value != b.firstName->numbers[column].value &&
      !a.Varies(column) && !b.Varies(column))
    {
      return false;
    }
  }
  return true;
}

/// Whether `other` adds a variable, a process or a step to a run, rather than repeating any of it.
bool Complements(const KnownSeries& other, const KnownSeriesList& run, bool joinsVariables)
{
  bool isRelated = false;
  for (const KnownSeries* member : run)
  {
    if (!other.first || !member->first ||
      FolderOf(other.paths.front()) != FolderOf(member->paths.front()))
    {
      continue;
    }
    const bool sharesBox = Overlap(other.first->box, member->first->box);
    if (other.first->variable != member->first->variable)
    {
      isRelated = isRelated || (joinsVariables && sharesBox && AreNamedAlike(other, *member));
      continue;
    }
    const bool isOtherStep =
      (member->isOneStep || other.isOneStep) && !AreAtOneTime(*other.first, *member->first);
    if (sharesBox && !isOtherStep)
    {
      return false;
    }
    isRelated = isRelated ||
      (other.name.pattern == member->name.pattern &&
        (sharesBox || Touch(other.first->box, member->first->box)));
  }
  return isRelated;
}

/// Moves into `run` all that belongs to it, trying names that are most like its own first.
void CompleteRun(KnownSeriesList& run, KnownSeriesList& others, bool joinsVariables)
{
  const std::string& own = run.front()->paths.front();
  const auto likeness = [&](const KnownSeries* other)
  {
    const std::string& path = other->paths.front();
    return (std::mismatch(own.begin(), own.end(), path.begin(), path.end()).first - own.begin()) +
      (std::mismatch(own.rbegin(), own.rend(), path.rbegin(), path.rend()).first - own.rbegin());
  };
  std::stable_sort(others.begin(), others.end(),
    [&](const KnownSeries* a, const KnownSeries* b) { return likeness(a) > likeness(b); });
  for (std::size_t before = 0; before < run.size();)
  {
    before = run.size();
    KnownSeriesList rest;
    for (const KnownSeries* other : others)
    {
      (Complements(*other, run, joinsVariables) ? run : rest).push_back(other);
    }
    others = rest;
  }
  std::stable_sort(run.begin(), run.end(),
    [](const KnownSeries* a, const KnownSeries* b) { return a->name < b->name; });
}

KnownSeriesList PointersTo(const std::vector<KnownSeries>& all, std::size_t begin, std::size_t end)
{
  KnownSeriesList pointers;
  for (std::size_t i = begin; i < end; ++i)
  {
    pointers.push_back(&all[i]);
  }
  return pointers;
}

std::vector<PathList> JoinBoxesAndVariables(
  const Format& format, const std::vector<PathList>& series)
{
  const bool joinsVariables = format.Conventions().hasSeriesPerVariable;
  const auto patternOf = [](const PathList& paths)
  { return SplitNumbers(BaseNameOf(paths.front())).pattern; };
  std::map<std::string, int> uses;
  for (const PathList& paths : series)
  {
    ++uses[patternOf(paths)];
  }
  std::vector<PathList> runs;
  std::vector<KnownSeries> known;
  for (const PathList& paths : series)
  {
    if (joinsVariables || uses[patternOf(paths)] > 1)
    {
      known.emplace_back(format, paths);
    }
    else
    {
      runs.push_back(paths);
    }
  }
  for (KnownSeriesList others = PointersTo(known, 0, known.size()); !others.empty();)
  {
    KnownSeriesList run{ others.front() };
    others.erase(others.begin());
    CompleteRun(run, others, joinsVariables);
    PathList& paths = runs.emplace_back();
    for (const KnownSeries* member : run)
    {
      paths.insert(paths.end(), member->paths.begin(), member->paths.end());
    }
  }
  return runs;
}

/// Lone files without a time that lie on one grid are one run.
std::vector<PathList> JoinUnnumberedFiles(const Format& format, const std::vector<PathList>& series)
{
  std::vector<PathList> runs;
  std::vector<std::pair<Extents, std::size_t>> runOfGrid;
  for (const PathList& paths : series)
  {
    const std::optional<Brick> brick =
      paths.size() == 1 ? BrickIn(format, paths.front()) : std::nullopt;
    if (!brick || brick->time)
    {
      runs.push_back(paths);
      continue;
    }
    const auto same = std::find_if(runOfGrid.begin(), runOfGrid.end(),
      [&](const auto& entry) { return entry.first == brick->box; });
    if (same != runOfGrid.end())
    {
      runs[same->second].push_back(paths.front());
      continue;
    }
    runOfGrid.emplace_back(brick->box, runs.size());
    runs.push_back(paths);
  }
  return runs;
}
}

std::vector<FileSet> WithRelatedSeries(
  const Format& format, const std::vector<PathList>& given, const std::vector<PathList>& others)
{
  std::vector<KnownSeries> known;
  std::set<std::string> variables;
  for (const PathList& paths : given)
  {
    if (const std::optional<Brick>& first = known.emplace_back(format, paths).first)
    {
      variables.insert(first->variable);
    }
  }
  for (const PathList& paths : others)
  {
    known.emplace_back(format, paths);
  }
  KnownSeriesList run = PointersTo(known, 0, given.size());
  KnownSeriesList rest = PointersTo(known, given.size(), known.size());
  CompleteRun(run, rest, format.Conventions().hasSeriesPerVariable);

  std::vector<FileSet> sets;
  for (const KnownSeries* series : run)
  {
    const bool isOther = series->first && variables.count(series->first->variable) == 0;
    for (const std::string& path : series->paths)
    {
      sets.push_back({ { path }, std::nullopt, isOther });
    }
  }
  std::stable_partition(
    sets.begin(), sets.end(), [](const FileSet& set) { return !set.isOtherVariable; });
  return sets;
}

std::vector<PathList> JoinRelatedSeries(const Format& format, const std::vector<PathList>& series)
{
  if (series.size() > 1 && format.Conventions().hasFilePerProcess)
  {
    return JoinBoxesAndVariables(format, series);
  }
  if (series.size() > 1 && format.Conventions().hasUnnumberedVariables)
  {
    return JoinUnnumberedFiles(format, series);
  }
  return series;
}
}
