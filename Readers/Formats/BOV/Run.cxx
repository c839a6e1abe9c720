// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/BOV/Run.h"

#include "Core/IO/Open.h"
#include "Core/IO/Paths.h"
#include "Core/Text/Strings.h"
#include "Model/Extents.h"
#include "Model/RunNames.h"

#include <algorithm>
#include <set>

namespace fieldreaders::bov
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

std::optional<Brick> Peek(const std::string& path, const Format& format)
{
  Context context;
  context.purpose = Purpose::ListSteps;
  Frame frame;
  if (ExtensionOf(path) == "visit" ||
    Attempt([&] { frame = format.Describe(*Open(MakeSource(path)), context).front(); }) ||
    frame.error)
  {
    return std::nullopt;
  }
  const Block& block = frame.blocks.front();
  return Brick{ block.arrays.front().name, frame.time, ExtentsOf(block.mesh).value() };
}

std::string WithoutNumbers(std::string text)
{
  text.erase(std::remove_if(text.begin(), text.end(), IsDigit), text.end());
  return text;
}

struct Sequence
{
  Sequence(std::vector<std::string> all, const Format& format)
    : paths(std::move(all))
    , stem(SplitLastNumber(paths.front()).stem)
    , first(Peek(paths.front(), format))
  {
    const std::optional<Brick> second =
      first && paths.size() > 1 ? Peek(paths[1], format) : std::nullopt;
    countsProcesses = second && second->time == first->time && !Overlap(second->box, first->box);
    const std::size_t at = first ? Lower(stem).rfind(Lower(first->variable)) : std::string::npos;
    if (at != std::string::npos && at >= FolderOf(stem).size())
    {
      withoutVariable = std::string(stem).erase(at, first->variable.size());
    }
  }

  std::vector<std::string> paths;
  std::string stem;
  std::optional<Brick> first;
  /// Its last number is that of a process, so that other steps are other sequences.
  bool countsProcesses = false;
  /// The stem without the variable's name, if it has that.
  std::optional<std::string> withoutVariable;
};

/// Whether `other` adds a variable, a process or a step to a run, rather than repeating any of it.
bool Complements(const Sequence& other, const std::vector<const Sequence*>& run)
{
  bool isRelated = false;
  for (const Sequence* member : run)
  {
    if (!other.first || !member->first || FolderOf(other.stem) != FolderOf(member->stem))
    {
      continue;
    }
    const bool sharesBox = Overlap(other.first->box, member->first->box);
    if (other.first->variable != member->first->variable)
    {
      const bool namesAgree = other.withoutVariable && member->withoutVariable
        ? other.withoutVariable == member->withoutVariable
        : other.first->box == member->first->box;
      isRelated = isRelated || (sharesBox && namesAgree);
      continue;
    }
    if (sharesBox && !(member->countsProcesses && other.first->time != member->first->time))
    {
      return false;
    }
    isRelated = isRelated ||
      (WithoutNumbers(other.stem) == WithoutNumbers(member->stem) &&
        (sharesBox || Touch(other.first->box, member->first->box)));
  }
  return isRelated;
}

/// Moves into `run` all that belongs to it, trying names that are most like its own first.
void Complete(std::vector<const Sequence*>& run, std::vector<const Sequence*>& others)
{
  const std::string& own = run.front()->stem;
  const auto likeness = [&](const Sequence* other)
  {
    const std::string& stem = other->stem;
    return (std::mismatch(own.begin(), own.end(), stem.begin(), stem.end()).first - own.begin()) +
      (std::mismatch(own.rbegin(), own.rend(), stem.rbegin(), stem.rend()).first - own.rbegin());
  };
  std::stable_sort(others.begin(), others.end(),
    [&](const Sequence* a, const Sequence* b) { return likeness(a) > likeness(b); });
  for (std::size_t before = 0; before < run.size();)
  {
    before = run.size();
    std::vector<const Sequence*> rest;
    for (const Sequence* other : others)
    {
      (Complements(*other, run) ? run : rest).push_back(other);
    }
    others = rest;
  }
  std::sort(
    run.begin(), run.end(), [](const Sequence* a, const Sequence* b) { return a->stem < b->stem; });
}

std::vector<Sequence> SequencesOf(const std::vector<std::string>& paths, const Format& format)
{
  const auto split = [](const std::string& path)
  { return ExtensionOf(path) == "visit" ? RunName{ path } : SplitLastNumber(path); };
  std::vector<Sequence> sequences;
  for (std::vector<std::string>& group : GroupByName(paths, split))
  {
    sequences.emplace_back(std::move(group), format);
  }
  return sequences;
}
}

std::vector<FileSet> WholeRuns(const std::vector<std::string>& paths, const Format& format)
{
  std::vector<std::string> all =
    WithFilesBeside(paths, [](const std::string& name) { return ExtensionOf(name) == "bov"; });
  std::sort(all.begin(), all.end());
  const std::vector<Sequence> sequences = SequencesOf(all, format);
  std::set<std::string> stems;
  for (const std::string& path : paths)
  {
    stems.insert(SplitLastNumber(path).stem);
  }
  std::set<std::string> variables;
  std::vector<const Sequence*> run;
  std::vector<const Sequence*> others;
  for (const Sequence& sequence : sequences)
  {
    const bool isGiven = stems.count(sequence.stem) != 0;
    (isGiven ? run : others).push_back(&sequence);
    if (isGiven && sequence.first)
    {
      variables.insert(sequence.first->variable);
    }
  }
  Complete(run, others);

  std::vector<FileSet> sets;
  for (const Sequence* sequence : run)
  {
    const bool isOther = sequence->first && variables.count(sequence->first->variable) == 0;
    for (const std::string& path : sequence->paths)
    {
      sets.push_back({ { path }, std::nullopt, isOther });
    }
  }
  std::stable_partition(
    sets.begin(), sets.end(), [](const FileSet& set) { return !set.isOtherVariable; });
  return sets;
}

std::vector<std::vector<std::string>> RunsAmong(
  const std::vector<std::string>& paths, const Format& format)
{
  const std::vector<Sequence> sequences = SequencesOf(paths, format);
  std::vector<const Sequence*> others;
  others.reserve(sequences.size());
  for (const Sequence& sequence : sequences)
  {
    others.push_back(&sequence);
  }
  std::vector<std::vector<std::string>> runs;
  while (!others.empty())
  {
    std::vector<const Sequence*> run{ others.front() };
    others.erase(others.begin());
    Complete(run, others);
    runs.emplace_back();
    for (const Sequence* sequence : run)
    {
      runs.back().insert(runs.back().end(), sequence->paths.begin(), sequence->paths.end());
    }
  }
  return runs;
}
}
