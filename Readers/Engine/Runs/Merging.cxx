// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/Merging.h"

#include "Core/IO/Paths.h"
#include "Engine/Runs/Times.h"
#include "Model/Extents.h"
#include "Model/Tiling.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

namespace fieldreaders
{
namespace
{
/// Places in a list of structures. Those of one inner list have the same meshes.
using Clusters = std::vector<std::vector<std::size_t>>;

struct Cluster
{
  std::vector<std::size_t> members;
  std::set<std::string> variables;
  std::optional<Extents> box;
};

/// Nothing if a variable comes twice on one mesh.
std::optional<std::vector<Cluster>> ByMesh(const std::vector<const Structure*>& structures)
{
  std::vector<Cluster> clusters;
  std::multimap<std::pair<std::string, Vector3>, std::size_t> byCorner;
  for (std::size_t i = 0; i < structures.size(); ++i)
  {
    const std::optional<Extents> box = ExtentsOf(structures[i]->blocks.front().mesh);
    const std::pair corner(structures[i]->positions, box.value_or(Extents()).low);
    const auto [begin, end] = byCorner.equal_range(corner);
    auto same = std::find_if(begin, end,
      [&](const auto& entry)
      { return structures[clusters[entry.second].members.front()]->HasMeshesOf(*structures[i]); });
    if (same == end)
    {
      if (std::distance(begin, end) > 16)
      {
        return std::nullopt; // They overlap.
      }
      same = byCorner.emplace(corner, clusters.size());
      clusters.push_back({ {}, {}, structures[i]->blocks.size() == 1 ? box : std::nullopt });
    }
    Cluster& cluster = clusters[same->second];
    cluster.members.push_back(i);
    std::set<std::string> own;
    for (const Block& block : structures[i]->blocks)
    {
      for (const Array& array : block.arrays)
      {
        own.insert(array.name);
      }
    }
    cluster.variables.merge(own);
    if (!own.empty())
    {
      return std::nullopt;
    }
  }
  return clusters;
}

/// Whether the boxes hang together, and no variable lies twice in one place.
bool Adjoin(std::vector<Cluster> clusters)
{
  if (!std::all_of(
        clusters.begin(), clusters.end(), [](const Cluster& cluster) { return cluster.box; }))
  {
    return false;
  }
  std::sort(clusters.begin(), clusters.end(),
    [](const Cluster& a, const Cluster& b) { return a.box->low < b.box->low; });
  std::vector<std::size_t> leader(clusters.size());
  std::iota(leader.begin(), leader.end(), 0);
  const auto leaderOf = [&](std::size_t i)
  {
    for (; leader[i] != i; i = leader[i])
    {
      leader[i] = leader[leader[i]];
    }
    return i;
  };
  std::size_t groups = clusters.size();
  for (std::size_t i = 0; i < clusters.size(); ++i)
  {
    const Extents& box = *clusters[i].box;
    for (std::size_t j = i + 1; j < clusters.size() &&
         clusters[j].box->low[0] <=
           box.high[0] + 2 * std::max(box.step[0], clusters[j].box->step[0]);
         ++j)
    {
      const std::set<std::string>& others = clusters[j].variables;
      if (Overlap(box, *clusters[j].box) &&
        std::any_of(others.begin(), others.end(),
          [&](const std::string& name) { return clusters[i].variables.count(name) != 0; }))
      {
        return false;
      }
      if (Touch(box, *clusters[j].box) && leaderOf(i) != leaderOf(j))
      {
        leader[leaderOf(j)] = leaderOf(i);
        --groups;
      }
    }
  }
  return groups == 1;
}

/// Empty unless the structures make one step.
Clusters Arrange(const std::vector<const Structure*>& structures, bool hasFilePerProcess)
{
  const std::optional<std::vector<Cluster>> clusters = ByMesh(structures);
  Clusters places;
  if (clusters && (clusters->size() == 1 || (hasFilePerProcess && Adjoin(*clusters))))
  {
    for (const Cluster& cluster : *clusters)
    {
      places.push_back(cluster.members);
    }
  }
  return places;
}

std::string WithoutLastNumber(std::string path)
{
  const std::size_t last = path.find_last_of("0123456789");
  if (last != std::string::npos && last >= FolderOf(path).size())
  {
    const std::size_t first = path.find_last_not_of("0123456789", last) + 1;
    path.replace(first, last + 1 - first, 1, NumberMark);
  }
  return path;
}

using FramesByTime = std::map<std::optional<double>, std::vector<std::size_t>>;

/// Writers round one time differently. Frames that look alike are steps, however close their times.
void JoinRoundedTimes(FramesByTime& byTime, const std::vector<ListedFrame>& frames)
{
  constexpr int fewestDigits = 4;
  const auto areAlike = [&](std::size_t a, std::size_t b)
  { return frames[a].structure == frames[b].structure; };
  for (auto group = byTime.upper_bound(std::nullopt); group != byTime.end(); ++group)
  {
    std::vector<std::size_t>& own = group->second;
    for (auto next = std::next(group); next != byTime.end() &&
         std::find_first_of(own.begin(), own.end(), next->second.begin(), next->second.end(),
           areAlike) == own.end() &&
         IsSameTime(*group->first, *next->first, fewestDigits);
         next = byTime.erase(next))
    {
      own.insert(own.end(), next->second.begin(), next->second.end());
      std::sort(own.begin(), own.end());
    }
  }
}

class Merger
{
public:
  Merger(const std::vector<ListedFrame>& frames, const std::vector<FileSet>& sets,
    bool hasFilePerProcess)
    : Frames(frames)
    , Sets(sets)
    , HasFilePerProcess(hasFilePerProcess)
  {
  }

  /// Merges frames of one time. Where each structure comes several times, they go together in
  /// order.
  void Add(const std::vector<std::size_t>& group)
  {
    std::vector<const Structure*> structures;
    std::map<const Structure*, std::vector<std::size_t>> framesOfStructure;
    for (const std::size_t frame : group)
    {
      const Structure* structure = this->Frames[frame].structure.get();
      if (structure != nullptr && framesOfStructure.count(structure) == 0)
      {
        structures.push_back(structure);
      }
      framesOfStructure[structure].push_back(frame);
    }
    const Clusters* clusters = structures.size() > 1 ? &this->ArrangementOf(structures) : nullptr;
    if (clusters == nullptr || clusters->empty() ||
      !this->AreCompatible(structures, framesOfStructure, clusters->size()))
    {
      std::for_each(group.begin(), group.end(), [&](std::size_t frame) { this->AddAlone(frame); });
      return;
    }
    const std::vector<std::size_t>& leaders = framesOfStructure[structures.front()];
    for (std::size_t turn = 0; turn < leaders.size(); ++turn)
    {
      StepFrames& step = this->Steps[leaders[turn]];
      for (const std::vector<std::size_t>& cluster : *clusters)
      {
        step.emplace_back();
        for (const std::size_t place : cluster)
        {
          step.back().push_back(this->Frames[framesOfStructure[structures[place]][turn]]);
        }
      }
    }
    // A damaged part fails its step, rather than costing the whole run its times.
    for (const std::size_t frame : framesOfStructure[nullptr])
    {
      if (leaders.size() == 1 && this->Frames[frame].time)
      {
        this->Steps[leaders.front()].front().push_back(this->Frames[frame]);
      }
      else
      {
        this->AddAlone(frame);
      }
    }
  }

  void AddAlone(std::size_t frame) { this->Steps[frame] = { { this->Frames[frame] } }; }

  std::vector<StepFrames> TakeSteps()
  {
    std::vector<StepFrames> steps;
    steps.reserve(this->Steps.size());
    for (auto& step : this->Steps)
    {
      steps.push_back(std::move(step.second));
    }
    return steps;
  }

private:
  const Clusters& ArrangementOf(const std::vector<const Structure*>& structures)
  {
    const auto [entry, isNew] = this->Arrangements.try_emplace(structures);
    if (isNew)
    {
      entry->second = Arrange(structures, this->HasFilePerProcess);
    }
    return entry->second;
  }

  bool AreCompatible(const std::vector<const Structure*>& structures,
    const std::map<const Structure*, std::vector<std::size_t>>& framesOfStructure,
    std::size_t meshes) const
  {
    const std::vector<std::size_t>& leaders = framesOfStructure.at(structures.front());
    std::set<std::size_t> files;
    std::set<std::string> stems;
    // Numbered files of one name may be a series whose arrays are named by step.
    const bool needsOtherNames =
      meshes == 1 && !(this->HasFilePerProcess && this->Frames[leaders.front()].time);
    for (const Structure* structure : structures)
    {
      const std::vector<std::size_t>& own = framesOfStructure.at(structure);
      const std::size_t set = this->Frames[own.front()].set;
      if (own.size() != leaders.size() || !files.insert(set).second)
      {
        return false;
      }
      stems.insert(needsOtherNames ? WithoutLastNumber(this->Sets[set].paths.front()) : "");
    }
    return !needsOtherNames || stems.size() > 1;
  }

  const std::vector<ListedFrame>& Frames;
  const std::vector<FileSet>& Sets;
  bool HasFilePerProcess;
  std::map<std::vector<const Structure*>, Clusters> Arrangements;
  /// By their first frame.
  std::map<std::size_t, StepFrames> Steps;
};
}

std::vector<StepFrames> MergeIntoSteps(
  const std::vector<ListedFrame>& frames, const std::vector<FileSet>& sets, bool hasFilePerProcess)
{
  Merger merger(frames, sets, hasFilePerProcess);
  FramesByTime byTime;
  for (std::size_t frame = 0; frame < frames.size(); ++frame)
  {
    // Writers of a file for each process often leave the time out of all of them.
    if (sets.size() > 1 && (frames[frame].time || hasFilePerProcess))
    {
      byTime[frames[frame].time].push_back(frame);
    }
    else
    {
      merger.AddAlone(frame);
    }
  }
  JoinRoundedTimes(byTime, frames);
  for (const auto& group : byTime)
  {
    merger.Add(group.second);
  }
  return merger.TakeSteps();
}

std::vector<ListedFrame> FramesOf(const StepFrames& step)
{
  std::vector<ListedFrame> all;
  for (const std::vector<ListedFrame>& frames : step)
  {
    all.insert(all.end(), frames.begin(), frames.end());
  }
  return all;
}

void JoinBoxes(std::vector<Block>& blocks)
{
  if (blocks.size() < 2)
  {
    return;
  }
  if (std::optional<Block> whole = JoinPieces(blocks, Overlaps::Refused).whole)
  {
    blocks.resize(1);
    blocks.front() = std::move(*whole);
  }
}

void AddVariables(std::vector<Block>& blocks, std::vector<Block> more)
{
  if (blocks.empty())
  {
    blocks = std::move(more);
    return;
  }
  const auto append = [](auto& list, auto& others)
  { std::move(others.begin(), others.end(), std::back_inserter(list)); };
  for (std::size_t i = 0; i < blocks.size(); ++i)
  {
    append(blocks[i].arrays, more[i].arrays);
    append(blocks[i].masks, more[i].masks);
  }
}
}
