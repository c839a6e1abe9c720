// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/Siblings.h"

#include "Core/IO/Paths.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"
#include "Engine/Runs/FileDates.h"
#include "Engine/Runs/FileFrames.h"
#include "Engine/Runs/FileSeries.h"
#include "Formats/Formats.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace fieldreaders
{
namespace
{
/// The pattern of a series' names, as a name for its array.
std::string NameForPattern(std::string pattern)
{
  pattern.erase(std::remove(pattern.begin(), pattern.end(), NumberMark), pattern.end());
  return Printable(pattern);
}

/// A file that cannot tell its time, and lies where this time would. It is read, so that the user
/// learns what is wrong with it.
std::optional<std::size_t> DamagedFileAt(const std::vector<SavedState>& states, double time)
{
  std::optional<std::size_t> damaged;
  for (std::size_t place = 0; place < states.size() && !(states[place].time > time); ++place)
  {
    damaged =
      std::isnan(states[place].time) ? std::optional(damaged.value_or(place)) : std::nullopt;
  }
  return std::isnan(time) ? std::nullopt : damaged;
}
}

Siblings::Siblings(const Format& format, const RunPlan& plan, const std::vector<std::string>& taken)
  : FileFormat(&format)
{
  struct OwnFiles
  {
    std::set<std::string> simulations;
    std::set<std::string> patterns;
  };
  std::map<std::string, OwnFiles> folders;
  for (std::size_t set = 0; set < plan.headers.size(); ++set)
  {
    const std::string& path = plan.PathOf(set);
    if (const auto name = format.ParseSolverName(BaseNameOf(path), plan.headers[set].title))
    {
      OwnFiles& own = folders[FolderOf(path)];
      own.simulations.insert(name->simulation);
      own.patterns.insert(name->pattern);
    }
  }
  for (const auto& [folder, own] : folders)
  {
    this->AddQuantitiesIn(folder, own.simulations, own.patterns, taken);
  }
}

void Siblings::AddQuantitiesIn(const std::string& folder, const std::set<std::string>& simulations,
  const std::set<std::string>& ownPatterns, const std::vector<std::string>& taken)
{
  std::vector<std::string> paths;
  for (const std::string& file : ListFolder(folder))
  {
    const std::optional<SolverName> name = this->FileFormat->ParseSolverName(file, {});
    if (name && ownPatterns.count(name->pattern) == 0 && file.front() != '.' &&
      FormatByExtension(file) != nullptr)
    {
      paths.push_back(folder + file);
    }
  }
  std::sort(paths.begin(), paths.end());
  for (const FileSeries& series : GroupIntoSeries(*this->FileFormat, paths))
  {
    std::vector<std::string> files = PathsOf(series, paths);
    files.erase(
      std::unique(files.begin(), files.end(),
        [](const std::string& a, const std::string& b) { return WithoutGz(a) == WithoutGz(b); }),
      files.end());
    const Frame first = FirstFrameOf(*this->FileFormat, files.front());
    const std::string title = first.error ? "" : first.blocks.front().FieldText(fieldnames::Title);
    const SolverName name =
      this->FileFormat->ParseSolverName(BaseNameOf(files.front()), title).value();
    if (simulations.count(name.simulation) == 0)
    {
      continue;
    }
    // Every OOMMF field is labelled Field_x; only the titles tell them apart.
    const Place place(folder, name.simulation);
    const auto known = this->Quantities.find(title);
    const bool isTelling = !title.empty() && FormatByExtension(title) == nullptr &&
      std::find(taken.begin(), taken.end(), title) == taken.end() &&
      (known == this->Quantities.end() || known->second.count(place) == 0);
    this->Quantities[isTelling ? title : NameForPattern(name.pattern)].emplace(
      place, Quantity{ std::move(files), std::nullopt, false, std::nullopt });
  }
}

/// An earlier run's files may state just the times that this run's frames have.
void Siblings::Quantity::SetEarlierRunAside()
{
  if (earlierFiles)
  {
    return;
  }
  earlierFiles.emplace();
  std::vector<std::uint64_t> dates(files.size());
  for (std::size_t i = 0; i < files.size(); ++i)
  {
    Attempt([&] { dates[i] = StampOf(files[i]).modified; });
  }
  const std::vector<std::size_t> latest =
    LatestRunAmong(dates, [&](std::size_t i) { return files[i]; });
  if (!latest.empty() && latest.back() + 1 == latest.size())
  {
    earlierFiles->assign(files.begin() + static_cast<std::ptrdiff_t>(latest.size()), files.end());
    files.resize(latest.size());
  }
}

std::vector<std::string> Siblings::Names() const
{
  std::vector<std::string> names;
  names.reserve(this->Quantities.size());
  for (const auto& quantity : this->Quantities)
  {
    names.push_back(quantity.first);
  }
  return names;
}

std::vector<std::string> Siblings::Files() const
{
  std::vector<std::string> files;
  for (const auto& [name, places] : this->Quantities)
  {
    for (const auto& [place, quantity] : places)
    {
      files.insert(files.end(), quantity.files.begin(), quantity.files.end());
      if (quantity.earlierFiles)
      {
        files.insert(files.end(), quantity.earlierFiles->begin(), quantity.earlierFiles->end());
      }
    }
  }
  return files;
}

std::map<std::string, std::string> Siblings::ReasonsByPath()
{
  std::map<std::string, std::string> reasons;
  for (auto& [name, places] : this->Quantities)
  {
    for (auto& [place, quantity] : places)
    {
      quantity.SetEarlierRunAside();
      for (const std::string& path : quantity.files)
      {
        reasons.emplace(
          path, Message("it holds ", Quoted(name), ", which is on offer as an array"));
      }
      for (const std::string& path : *quantity.earlierFiles)
      {
        reasons.emplace(path, LaterRunByDates);
      }
    }
  }
  return reasons;
}

StateMatch Siblings::Match(Quantity& quantity, const SavedState& state, const std::string& path,
  const SolverName& frameName, Turns& turns) const
{
  const std::vector<std::string>& files = quantity.files;
  // Each quantity counts its own files, but most are saved in step, which spares their headers.
  const auto counter = static_cast<std::size_t>(ParseInteger(frameName.counter).value_or(0));
  if (!frameName.stage && counter < files.size() && turns.TimeOf(files[counter]) == state.time &&
    turns.DiffersFromNeighbors(files[counter]) && turns.Of(path, 1).count == 1)
  {
    return { counter, {} };
  }
  if (!quantity.states)
  {
    std::vector<SavedState> states;
    for (const std::string& file : files)
    {
      const Frame header{ frameName.stage ? std::nullopt : turns.TimeOf(file), {}, std::nullopt };
      states.push_back(StateOf(header, this->FileFormat->ParseSolverName(BaseNameOf(file), {})));
    }
    quantity.states.emplace(std::move(states));
  }
  StateMatch match = quantity.states->Match(
    state, [&](std::size_t saved) { return turns.Of(path, saved); },
    [](std::size_t /*a*/, std::size_t /*b*/) { return false; });
  if (!match.place && match.doubt.empty() && !frameName.stage)
  {
    match.place = DamagedFileAt(quantity.states->All(), state.time);
  }
  return match;
}

std::vector<Array> Siblings::ArraysFor(const std::string& name, const Frame& frame,
  const std::string& path, const SolverName& frameName, Turns& turns, Warnings& warnings)
{
  std::map<Place, Quantity>& places = this->Quantities.at(name);
  const auto quantity = places.find({ FolderOf(path), frameName.simulation });
  if (quantity == places.end())
  {
    return {};
  }
  quantity->second.SetEarlierRunAside();
  const std::vector<std::string>& earlier = *quantity->second.earlierFiles;
  if (!std::exchange(quantity->second.hasBeenRead, true) && !earlier.empty())
  {
    warnings.Add(earlier.front(),
      Message("this file and those after it are left out, since ", LaterRunByDates));
  }
  const SavedState state = StateOf(frame, frameName);
  const StateMatch match = this->Match(quantity->second, state, path, frameName, turns);
  if (!match.place)
  {
    if (!match.doubt.empty())
    {
      warnings.Add(
        path, Message("the files of ", Quoted(name), " are left out, since ", match.doubt));
    }
    return {};
  }

  const std::string& file = quantity->second.files[*match.place];
  FileFrames described =
    DescribeFiles(*this->FileFormat, { { file }, {} }, Purpose::ReadValues, {});
  Frame& sibling = described.frames.front();
  for (const Diagnostic& warning : described.warnings.All())
  {
    warnings.Add(warning);
  }
  if (sibling.error)
  {
    throw Error(*sibling.error);
  }
  const SavedState own = StateOf(sibling, this->FileFormat->ParseSolverName(BaseNameOf(file), {}));
  if (!Agree(own, state) || (!frameName.stage && std::isnan(own.time) != std::isnan(state.time)))
  {
    warnings.Add(file,
      Message("it is left out, since its time, stage or iteration is not that of ",
        BaseNameOf(path), ": an earlier run may have written it"));
    return {};
  }
  Block& block = sibling.blocks.front();
  const Mesh& mesh = frame.blocks.front().mesh;
  if (!HaveOneGrid(block.mesh, mesh) ||
    SampleCounts(block.mesh, Centering::Point) != SampleCounts(mesh, Centering::Point))
  {
    warnings.Add(file, Message("it is left out, since its mesh is not that of ", BaseNameOf(path)));
    return {};
  }
  for (Array& array : block.arrays)
  {
    array.name = block.arrays.size() == 1 ? name : Message(name, ' ', array.name);
  }
  return std::move(block.arrays);
}
}
