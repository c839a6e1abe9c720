// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/Merging.h"

#include "Model/Extents.h"
#include "Model/RunNames.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

namespace fieldreaders
{
namespace
{
/// Places in a list of shapes. Those of one inner list have the same meshes.
using Clusters = std::vector<std::vector<std::size_t>>;

struct Cluster
{
  std::vector<std::size_t> members;
  std::set<std::string> variables;
  std::optional<Extents> box;
};

/// Nothing if a variable comes twice on one mesh.
std::optional<std::vector<Cluster>> ByMesh(const std::vector<const Shape*>& shapes)
{
  std::vector<Cluster> clusters;
  std::multimap<std::pair<std::string, Vector3>, std::size_t> byCorner;
  for (std::size_t i = 0; i < shapes.size(); ++i)
  {
    const std::optional<Extents> box = ExtentsOf(shapes[i]->blocks.front().mesh);
    const std::pair corner(shapes[i]->positions, box.value_or(Extents()).low);
    const auto [begin, end] = byCorner.equal_range(corner);
    auto same = std::find_if(begin, end,
      [&](const auto& entry)
      { return shapes[clusters[entry.second].members.front()]->HasMeshesOf(*shapes[i]); });
    if (same == end)
    {
      if (begin != end && std::distance(begin, end) > 16)
      {
        return std::nullopt;
      } // They overlap.
      same = byCorner.emplace(corner, clusters.size());
      clusters.push_back({ {}, {}, shapes[i]->blocks.size() == 1 ? box : std::nullopt });
    }
    Cluster& cluster = clusters[same->second];
    cluster.members.push_back(i);
    std::set<std::string> own;
    for (const Block& block : shapes[i]->blocks)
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

/// Empty unless the shapes make one step.
Clusters Arrange(const std::vector<const Shape*>& shapes, bool hasFilePerBlock)
{
  const std::optional<std::vector<Cluster>> clusters = ByMesh(shapes);
  Clusters places;
  if (clusters && (clusters->size() == 1 || (hasFilePerBlock && Adjoin(*clusters))))
  {
    for (const Cluster& cluster : *clusters)
    {
      places.push_back(cluster.members);
    }
  }
  return places;
}

class Merger
{
public:
  Merger(
    const std::vector<ListedFrame>& frames, const std::vector<FileSet>& sets, bool hasFilePerBlock)
    : Frames(frames)
    , Sets(sets)
    , HasFilePerBlock(hasFilePerBlock)
  {
  }

  /// Merges frames of one time. Where each shape comes several times, they go together in order.
  void Add(const std::vector<std::size_t>& group)
  {
    std::vector<const Shape*> shapes;
    std::map<const Shape*, std::vector<std::size_t>> framesOfShape;
    for (const std::size_t frame : group)
    {
      const Shape* shape = this->Frames[frame].shape.get();
      if (shape != nullptr && framesOfShape.count(shape) == 0)
      {
        shapes.push_back(shape);
      }
      framesOfShape[shape].push_back(frame);
    }
    const Clusters* clusters = shapes.size() > 1 ? &this->ArrangementOf(shapes) : nullptr;
    if (clusters == nullptr || clusters->empty() ||
      !this->GoTogether(shapes, framesOfShape, clusters->size()))
    {
      std::for_each(group.begin(), group.end(), [&](std::size_t frame) { this->AddAlone(frame); });
      return;
    }
    const std::vector<std::size_t>& leaders = framesOfShape[shapes.front()];
    for (std::size_t turn = 0; turn < leaders.size(); ++turn)
    {
      StepFrames& step = this->Steps[leaders[turn]];
      for (const std::vector<std::size_t>& cluster : *clusters)
      {
        step.emplace_back();
        for (const std::size_t place : cluster)
        {
          step.back().push_back(this->Frames[framesOfShape[shapes[place]][turn]]);
        }
      }
    }
    // A damaged part fails its step, rather than costing the whole run its times.
    for (const std::size_t frame : framesOfShape[nullptr])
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
  const Clusters& ArrangementOf(const std::vector<const Shape*>& shapes)
  {
    const auto [entry, isNew] = this->Arrangements.try_emplace(shapes);
    if (isNew)
    {
      entry->second = Arrange(shapes, this->HasFilePerBlock);
    }
    return entry->second;
  }

  bool GoTogether(const std::vector<const Shape*>& shapes,
    const std::map<const Shape*, std::vector<std::size_t>>& framesOfShape, std::size_t meshes) const
  {
    const std::vector<std::size_t>& leaders = framesOfShape.at(shapes.front());
    std::set<std::size_t> files;
    std::set<std::string> stems;
    // Numbered files of one name may be a series whose arrays are named by step.
    const bool needsOtherNames =
      meshes == 1 && !(this->HasFilePerBlock && this->Frames[leaders.front()].time);
    for (const Shape* shape : shapes)
    {
      const std::vector<std::size_t>& own = framesOfShape.at(shape);
      const std::size_t set = this->Frames[own.front()].set;
      if (own.size() != leaders.size() || !files.insert(set).second)
      {
        return false;
      }
      stems.insert(needsOtherNames ? SplitLastNumber(this->Sets[set].paths.front()).stem : "");
    }
    return !needsOtherNames || stems.size() > 1;
  }

  const std::vector<ListedFrame>& Frames;
  const std::vector<FileSet>& Sets;
  bool HasFilePerBlock;
  std::map<std::vector<const Shape*>, Clusters> Arrangements;
  /// By their first frame.
  std::map<std::size_t, StepFrames> Steps;
};
}

std::vector<StepFrames> MergeIntoSteps(
  const std::vector<ListedFrame>& frames, const std::vector<FileSet>& sets, bool hasFilePerBlock)
{
  Merger merger(frames, sets, hasFilePerBlock);
  std::map<std::optional<double>, std::vector<std::size_t>> byTime;
  for (std::size_t frame = 0; frame < frames.size(); ++frame)
  {
    // Writers of a file for each block often leave the time out of all of them.
    if (sets.size() > 1 && (frames[frame].time || hasFilePerBlock))
    {
      byTime[frames[frame].time].push_back(frame);
    }
    else
    {
      merger.AddAlone(frame);
    }
  }
  for (const auto& group : byTime)
  {
    merger.Add(group.second);
  }
  return merger.TakeSteps();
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
