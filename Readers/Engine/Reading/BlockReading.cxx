// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Reading/BlockReading.h"

#include "Engine/Reading/ArrayReading.h"
#include "Engine/Reading/Lattices.h"
#include "Engine/Reading/ShownPoints.h"
#include "Engine/Reading/Subset.h"
#include "Engine/Reading/Unstructured.h"
#include "Engine/Reading/Voxels.h"
#include "Values/RangeFinder.h"

#include <algorithm>

namespace fieldreaders
{
namespace
{
DataSet ReadMesh(const Block& block, const BlockRequest& request, const Job& job)
{
  if (IsLattice(block.mesh))
  {
    return ReadLattice(block, request, job);
  }
  if (!request.region.IsWhole())
  {
    throw RegionWithoutGrid();
  }
  if (std::holds_alternative<Unstructured>(block.mesh))
  {
    return ReadUnstructured(block, request, job);
  }
  DataSet table;
  table.kind = MeshKind::Table;
  const Box rows = request.piece.index == 0 ? Box::Of(SampleCounts(block.mesh, Centering::Point))
                                            : Box::Range(0, 0);
  BlockValues(block, nullptr, rows, rows, request.wantsRanges, job).AddTo(table, job);
  return table;
}

template <class Arrays, class Test>
void RemoveIf(Arrays& arrays, Test test)
{
  arrays.erase(std::remove_if(arrays.begin(), arrays.end(), test), arrays.end());
}

/// What a writer saves unless it is told otherwise: the file's first array, or the vector of that.
std::optional<std::string> MainArrayOf(const Block& block)
{
  if (block.arrays.empty() || !IsLattice(block.mesh))
  {
    return std::nullopt;
  }
  const std::string& first = block.arrays.front().name;
  const auto vector = std::find_if(block.arrays.begin(), block.arrays.end(),
    [&](const Array& array)
    { return !array.components.empty() && array.components.front() == first; });
  return vector != block.arrays.end() ? vector->name : first;
}

void AddFieldData(const Block& block, DataSet& data, const Job& job)
{
  for (const FieldEntry& entry : block.fieldData)
  {
    const auto* numbers = std::get_if<std::vector<double>>(&entry.values);
    data.fieldData.push_back(numbers != nullptr
        ? job.NewNumbers(entry.name, *numbers, static_cast<int>(numbers->size()))
        : job.NewTexts(entry.name, std::get<std::vector<std::string>>(entry.values)));
    data.fieldData.back().unit = entry.unit;
  }
  if (const std::optional<std::string> name = MainArrayOf(block))
  {
    data.fieldData.push_back(job.NewTexts(fieldnames::FileArray, { *name }));
  }
}

/// For arrays that were picked from others, and for flags that the host will not add to.
void FindRemainingRanges(DataSet& data, const Piece& piece)
{
  const auto find = [](DataArray& array)
  {
    if (array && array.ranges.empty())
    {
      array.ranges = RangeFinder(array).Finish();
    }
  };
  find(data.positions);
  for (DataSetAttributes* samples : { &data.points, &data.cells })
  {
    std::for_each(samples->arrays.begin(), samples->arrays.end(), find);
    if (piece.ghostLevels == 0)
    {
      find(samples->flags);
    }
  }
}
}

DataSet ReadBlock(
  Block block, const BlockRequest& request, const BlockOptions& blockOptions, const Job& job)
{
  const Derivation& derivation = blockOptions.derivation;
  const bool derives = !derivation.wanted.empty() || !derivation.hideWhereZero.empty();
  const auto isOff = [&](const auto& array)
  { return blockOptions.arraysOff.count(array.name) != 0; };
  BlockRequest asked = request;
  asked.sampleCentering = block.SampleCentering();
  RemoveIf(block.arrays,
    [&](const Array& array)
    { return isOff(array) && !(derives && array.name == derivation.magnetization); });

  const auto* listed = std::get_if<Unstructured>(&block.mesh);
  const std::optional<Vector3> voxelSize = listed != nullptr ? listed->voxelSize : std::nullopt;
  // Which voxels are neighbors shows only once all are there.
  const bool cutsVoxels = voxelSize && request.piece.HasGhosts();
  if (cutsVoxels)
  {
    asked.piece = Piece();
  }

  DataSet data = ReadMesh(block, asked, job.Part(0, derives ? 2 : 1));
  if (derives && data.Count(Centering::Point) > 0)
  {
    Derive(data, derivation, request.wantsRanges, job.Part(1, 2));
    RemoveIf(data.On(derivation.centering).arrays, isOff);
  }
  if (voxelSize)
  {
    data = MakeVoxels(data, *voxelSize, job);
  }
  if (cutsVoxels)
  {
    data = PieceWithGhosts(data, request.piece, job);
  }
  if (blockOptions.removesHiddenCells)
  {
    const bool hasHiddenPoints = data.kind == MeshKind::Image && data.points.flags &&
      asked.sampleCentering == Centering::Point;
    data = hasHiddenPoints ? JoinShownPoints(data, job) : WithoutHiddenCells(std::move(data), job);
  }
  if (request.wantsRanges)
  {
    FindRemainingRanges(data, request.piece);
  }
  RemoveIf(block.arrays, isOff);
  AddFieldData(block, data, job);
  return data;
}
}
