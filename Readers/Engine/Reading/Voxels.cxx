// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Reading/Voxels.h"

#include "Core/System/Memory.h"

#include <cmath>
#include <unordered_map>

namespace fieldreaders
{
namespace
{
struct PlaceHash
{
  std::size_t operator()(const Vector3& place) const
  {
    const std::hash<double> hash;
    return (hash(place[0]) * 31 + hash(place[1])) * 31 + hash(place[2]);
  }
};

/// The samples that are shown and lie somewhere.
std::vector<std::int64_t> KeptSamples(const DataSet& samples)
{
  std::vector<std::int64_t> kept;
  for (std::int64_t i = 0; i < samples.positions.count; ++i)
  {
    const Vector3 center = samples.PointAt(i);
    if (!samples.points.Has(i, flags::HiddenPoint) &&
      std::isfinite(center[0] + center[1] + center[2]))
    {
      kept.push_back(i);
    }
  }
  return kept;
}

void AddBoxes(const DataSet& samples, const std::vector<std::int64_t>& kept, const Vector3& size,
  DataSet& grid, const Job& job)
{
  constexpr std::array<Vector3, 8> signs{ { { -1, -1, -1 }, { 1, -1, -1 }, { 1, 1, -1 },
    { -1, 1, -1 }, { -1, -1, 1 }, { 1, -1, 1 }, { 1, 1, 1 }, { -1, 1, 1 } } };
  // Corners that are nearer than this share of a box are one: files round their positions.
  constexpr double tolerance = 1.0 / 32;
  constexpr std::uint64_t bytesPerBox = 256;
  RequireMemory(kept.size() * bytesPerBox);

  std::vector<double> positions;
  const DataArray corners = job.NewArray(ScalarType::Int64, 1, signs.size() * kept.size());
  auto* next = corners.Values<std::int64_t>();
  std::unordered_map<Vector3, std::int64_t, PlaceHash> known(2 * kept.size());
  const Vector3 anchor = kept.empty() ? Vector3{} : samples.PointAt(kept.front());
  for (const std::int64_t sample : kept)
  {
    const Vector3 center = samples.PointAt(sample);
    for (const Vector3& sign : signs)
    {
      Vector3 corner{};
      Vector3 place{};
      for (int axis = 0; axis < 3; ++axis)
      {
        corner[axis] = center[axis] + sign[axis] * size[axis] / 2;
        place[axis] = std::round((corner[axis] - anchor[axis]) / size[axis] / tolerance);
      }
      const auto [entry, isNew] = known.try_emplace(place, positions.size() / 3);
      if (isNew)
      {
        positions.insert(positions.end(), corner.begin(), corner.end());
      }
      *next++ = entry->second;
    }
  }
  grid.positions = job.NewNumbers("", positions, 3);
  grid.SetCells(CellShape::Hexahedron, corners, job);
}
}

DataSet MakeVoxels(const DataSet& samples, const Vector3& size, const Job& job)
{
  const std::vector<std::int64_t> kept = KeptSamples(samples);
  DataSet grid;
  grid.kind = MeshKind::UnstructuredGrid;
  AddBoxes(samples, kept, size, grid, job);
  for (const DataArray& array : samples.points.arrays)
  {
    grid.cells.arrays.push_back(job.Pick(array, kept));
  }
  return grid;
}
}
