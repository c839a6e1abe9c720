// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/RunMetadata.h"

#include "Model/VectorArrays.h"

#include <algorithm>
#include <set>

namespace fieldreaders
{
namespace
{
class MetadataCollector
{
public:
  MetadataCollector(const std::vector<FileSet>& sets, bool joinsBoxes)
    : Sets(sets)
    , JoinsBoxes(joinsBoxes)
  {
  }

  void Add(const StepFrames& step)
  {
    std::vector<const Structure*> key;
    for (const std::vector<ListedFrame>& frames : step)
    {
      for (const ListedFrame& frame : frames)
      {
        key.push_back(frame.structure.get());
      }
    }
    if (!this->Seen.insert(key).second)
    {
      return;
    }
    std::vector<Block> all;
    for (const std::vector<ListedFrame>& frames : step)
    {
      std::vector<Block> blocks;
      for (const ListedFrame& frame : frames)
      {
        if (frame.structure)
        {
          this->AddArrays(frame.structure->blocks, !this->Sets[frame.set].isOtherVariable);
          AddVariables(blocks, frame.structure->blocks);
        }
      }
      std::move(blocks.begin(), blocks.end(), std::back_inserter(all));
    }
    std::for_each(all.begin(), all.end(), AddVectorArrays);
    if (this->JoinsBoxes && step.size() > 1)
    {
      JoinBoxes(all);
    }
    this->AddArrays(all, false);
    this->Result.mostBlocks = std::max(this->Result.mostBlocks, all.size());
    for (const Block& block : all)
    {
      this->AddMesh(block, all.size() > 1);
    }
  }

  RunMetadata Finish()
  {
    // Filters are told one type for the active point scalars, whichever array those are.
    if (this->ListsOfScalars.size() > 1 && this->ScalarTypes.size() > 1)
    {
      this->Result.isSteady = false;
    }
    return std::move(this->Result);
  }

private:
  void AddArrays(const std::vector<Block>& blocks, bool areGiven)
  {
    std::vector<AvailableArray>& offers = this->Result.arrays;
    const auto isOn = [&](const std::string& name) { return offers[this->Places.at(name)].isOn; };
    for (const Block& block : blocks)
    {
      for (const Array& array : block.arrays)
      {
        const auto [place, isNew] = this->Places.try_emplace(array.name, offers.size());
        if (isNew)
        {
          offers.push_back({ array, array.texts != nullptr, false });
        }
        AvailableArray& offer = offers[place->second];
        offer.isOn = offer.isOn || (areGiven && !offer.holdsTexts) ||
          (!array.components.empty() &&
            std::all_of(array.components.begin(), array.components.end(), isOn));
        offer.magnetization = std::max(offer.magnetization, array.magnetization);
      }
    }
  }

  void AddMesh(const Block& block, bool isOneOfSeveral)
  {
    RunMetadata& metadata = this->Result;
    const MeshKind kind = isOneOfSeveral ? MeshKind::Collection : KindOf(block.mesh);
    metadata.kind = !metadata.firstBlock || metadata.kind == kind ? kind : MeshKind::Collection;
    if (!metadata.firstBlock)
    {
      metadata.firstBlock = block;
    }
    const Centering centering = block.SampleCentering();
    metadata.isSteady = metadata.isSteady && HaveOneGrid(block.mesh, metadata.firstBlock->mesh) &&
      centering == metadata.firstBlock->SampleCentering();
    for (int axis = 0; axis < 3 && IsLattice(block.mesh); ++axis)
    {
      metadata.sampleCounts[axis] =
        std::max(metadata.sampleCounts[axis], SampleCounts(block.mesh, centering)[axis]);
    }
    std::vector<std::pair<std::string, ScalarType>> scalars;
    for (const Array& array : block.arrays)
    {
      if (kind == MeshKind::Image && array.width == 1 && array.centering == Centering::Point)
      {
        scalars.emplace_back(array.name, array.type);
        this->ScalarTypes.insert(array.type);
      }
    }
    this->ListsOfScalars.insert(scalars);
  }

  const std::vector<FileSet>& Sets;
  bool JoinsBoxes;
  RunMetadata Result;
  std::set<std::vector<const Structure*>> Seen;
  std::map<std::string, std::size_t> Places;
  std::set<std::vector<std::pair<std::string, ScalarType>>> ListsOfScalars;
  std::set<ScalarType> ScalarTypes;
};
}

RunMetadata MetadataOf(
  const std::vector<StepFrames>& steps, const std::vector<FileSet>& sets, bool joinsBoxes)
{
  MetadataCollector collector(sets, joinsBoxes);
  for (const StepFrames& step : steps)
  {
    collector.Add(step);
  }
  return collector.Finish();
}
}
