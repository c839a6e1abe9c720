// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Molecules/Molecule.h"

#include "Analyses/Molecules/DepthField.h"
#include "Analyses/Numerics/Isosurface.h"
#include "Core/Limits.h"
#include "Core/System/Memory.h"
#include "Core/System/Threads.h"
#include "Model/Vectors.h"

#include <algorithm>

namespace fieldreaders
{
namespace
{
/// The grid is made only where there are atoms, in tiles of this many cells along each axis.
constexpr std::int64_t TileCells = 48;

std::vector<Ball> BallsOf(const DataSet& atoms, double probe, double spacing)
{
  constexpr double largestRadius = 500;
  constexpr double farthest = 1e6;
  const DataArray* radii = FindArray(atoms.points.arrays, "Radius");
  if (radii == nullptr)
  {
    throw UsageError("expected atoms with the point array Radius, as the PQR reader gives them, "
                     "found no such array");
  }
  std::vector<Ball> balls;
  for (std::int64_t atom = 0; atom < radii->count; ++atom)
  {
    const Ball& ball = balls.emplace_back(
      Ball{ Moved({}, atoms.PointAt(atom), 1 / spacing), (radii->At(atom) + probe) / spacing });
    if (!(std::abs(ball.radius) <= largestRadius &&
          std::abs(ball.center[0]) + std::abs(ball.center[1]) + std::abs(ball.center[2]) <=
            farthest))
    {
      throw UsageError(
        Message("atom ", atom + 1, " is too large or too far out for a GridSpacing of ", spacing,
          ": the limits are ", largestRadius, " and ", farthest, " steps"));
    }
    balls.back().radius = std::max(ball.radius, 0.0);
  }
  return balls;
}

/// The surface within one tile.
struct Patch
{
  struct Vertex
  {
    std::array<float, 3> position;
    std::int32_t atom;
  };

  std::vector<Vertex> vertices;
  std::vector<std::int32_t> corners;
  /// The vertices that a neighboring tile may have too, with the edges that they lie on.
  std::vector<std::pair<std::int32_t, std::pair<Index3, int>>> seam;
};

Patch PatchOf(const DepthField& field, const std::vector<Ball>& balls, double spacing)
{
  const Index3 counts = field.points.Lengths();
  Isosurface surface(field.depths, counts);
  Patch patch{ {}, std::move(surface.corners), {} };
  for (const auto& [point, axis, share] : surface.vertices)
  {
    Index3 index = IndexAt(point, counts);
    const bool isOnSeam =
      index[(axis + 1) % 3] % TileCells == 0 || index[(axis + 2) % 3] % TileCells == 0;
    Index3 other = index;
    ++other[axis];
    index = Selection(field.points).At(index);
    if (isOnSeam)
    {
      patch.seam.push_back({ static_cast<std::int32_t>(patch.vertices.size()), { index, axis } });
    }
    Vector3 place{ static_cast<double>(index[0]), static_cast<double>(index[1]),
      static_cast<double>(index[2]) };
    place[axis] += share;
    const auto isNearer = [&](std::int32_t a, std::int32_t b)
    {
      return a != b &&
        LengthOf(Difference(place, balls[a].center)) - balls[a].radius <
        LengthOf(Difference(place, balls[b].center)) - balls[b].radius;
    };
    const std::int32_t atom =
      std::min(field.owners[point], field.owners[FlatIndex(other, counts)], isNearer);
    place = Moved({}, place, spacing);
    patch.vertices.push_back({ { static_cast<float>(place[0]), static_cast<float>(place[1]),
                                 static_cast<float>(place[2]) },
      atom });
  }
  return patch;
}

std::vector<Patch> PatchesOf(const std::vector<Ball>& balls, SurfaceKind kind, double probe,
  double spacing, const Progress& progress)
{
  std::optional<Creases> creases;
  BallsByTile probesByTile;
  if (kind == SurfaceKind::Excluded && probe > 0)
  {
    std::vector<Ball> probes;
    creases.emplace(balls, progress.Part(0, 3));
    for (const Vector3& center : creases->Points())
    {
      probes.push_back({ center, probe / spacing });
    }
    probesByTile = SortIntoTiles(probes, TileCells);
  }
  const BallsByTile byTile = SortIntoTiles(balls, TileCells);
  std::vector<BallsByTile::const_iterator> tiles;
  for (auto tile = byTile.begin(); tile != byTile.end(); ++tile)
  {
    tiles.push_back(tile);
  }

  std::vector<Patch> patches(tiles.size());
  const std::vector<std::int32_t> none;
  ParallelFor(static_cast<std::int64_t>(tiles.size()), 1, ThreadsFor(tiles.size() << 20U),
    progress.Part(1, 3),
    [&](std::int64_t i, std::int64_t /*end*/, int /*thread*/)
    {
      const auto& [tile, members] = *tiles[i];
      const Index3 first{ tile[0] * TileCells, tile[1] * TileCells, tile[2] * TileCells };
      DepthField field(
        { first, { first[0] + TileCells + 1, first[1] + TileCells + 1, first[2] + TileCells + 1 } },
        balls, members);
      if (creases)
      {
        const auto probes = probesByTile.find(tile);
        field.Exclude(
          probe / spacing, *creases, probes == probesByTile.end() ? none : probes->second);
      }
      patches[i] = PatchOf(field, balls, spacing);
      if (i % 256 == 255)
      {
        RequireMemory(limits::MiB * 256);
      }
    });
  return patches;
}

/// Gives the atom of each point.
std::vector<std::int64_t> JoinPatches(
  const std::vector<Patch>& patches, DataSet& surface, const Job& job)
{
  std::vector<std::vector<std::int64_t>> numbers(patches.size());
  std::map<std::pair<Index3, int>, std::int64_t> pointOfEdge;
  std::vector<std::int64_t> atoms;
  std::size_t cornerCount = 0;
  for (std::size_t i = 0; i < patches.size(); ++i)
  {
    auto seam = patches[i].seam.begin();
    for (const Patch::Vertex& vertex : patches[i].vertices)
    {
      const auto next = static_cast<std::int64_t>(atoms.size());
      const bool isOnSeam = seam != patches[i].seam.end() &&
        seam->first == static_cast<std::int32_t>(numbers[i].size());
      std::int64_t number = next;
      if (isOnSeam)
      {
        number = pointOfEdge.emplace(seam->second, next).first->second;
        ++seam;
      }
      numbers[i].push_back(number);
      if (number == next)
      {
        atoms.push_back(vertex.atom);
      }
    }
    cornerCount += patches[i].corners.size();
  }
  surface.positions = job.NewArray(ScalarType::Float32, 3, atoms.size());
  const DataArray corners = job.NewArray(IndexType(cornerCount, atoms.size()), 1, cornerCount);
  corners.VisitIndices(
    [&](auto* next)
    {
      for (std::size_t i = 0; i < patches.size(); ++i)
      {
        for (std::size_t vertex = 0; vertex < numbers[i].size(); ++vertex)
        {
          std::copy_n(patches[i].vertices[vertex].position.begin(), 3,
            surface.positions.Values<float>() + 3 * numbers[i][vertex]);
        }
        next = std::transform(patches[i].corners.begin(), patches[i].corners.end(), next,
          [&](std::int32_t vertex) { return numbers[i][vertex]; });
      }
    });
  surface.SetCells(CellShape::Triangle, corners, job);
  return atoms;
}

DataArray NormalsOf(const DataSet& surface, const Job& job)
{
  DataArray normals = job.NewArray(ScalarType::Float32, 3, surface.positions.count, "Normals");
  normals.use = ArrayUse::Normals;
  auto* sums = normals.Values<float>();
  std::fill_n(sums, 3 * normals.count, 0.0F);
  const auto vectorAt = [](const float* values, std::int64_t i) {
    return Vector3{ values[3 * i], values[3 * i + 1], values[3 * i + 2] };
  };
  const auto* positions = surface.positions.Values<float>();
  const DataArray& corners = surface.cellLists.front().corners;
  corners.VisitIndices(
    [&](const auto* all)
    {
      for (const auto* triangle = all; triangle < all + corners.count; triangle += 3)
      {
        const Vector3 first = vectorAt(positions, triangle[0]);
        const Vector3 area = Cross(Difference(vectorAt(positions, triangle[1]), first),
          Difference(vectorAt(positions, triangle[2]), first));
        for (int i = 0; i < 9; ++i)
        {
          sums[3 * std::int64_t{ triangle[i / 3] } + i % 3] += static_cast<float>(area[i % 3]);
        }
      }
    });
  ForRanges(normals.count, 64, {},
    [&](std::int64_t begin, std::int64_t end)
    {
      for (std::int64_t point = begin; point < end; ++point)
      {
        std::copy_n(Normalized(vectorAt(sums, point)).begin(), 3, sums + 3 * point);
      }
    });
  return normals;
}
}

DataSet SurfaceOfMolecule(
  const DataSet& atoms, SurfaceKind kind, const Options& options, const Job& job)
{
  DataSet surface;
  surface.kind = MeshKind::Surface;
  if (atoms.Count(Centering::Point) == 0)
  {
    return surface;
  }
  const double probe = options.Number("ProbeRadius");
  const double spacing = options.Number("GridSpacing");
  const std::vector<std::int64_t> nearest = JoinPatches(
    PatchesOf(BallsOf(atoms, probe, spacing), kind, probe, spacing, job.progress), surface, job);
  surface.points.arrays.push_back(NormalsOf(surface, job));
  for (const DataArray& array : atoms.points.arrays)
  {
    // Users resample a map onto the accessible surface, and a host's filter for that crashes on
    // strings.
    if ((kind == SurfaceKind::Excluded || !array.texts) && array.name != "Normals")
    {
      surface.points.arrays.emplace_back(job.Pick(array, nearest)).use = ArrayUse::None;
    }
  }
  return surface;
}

OptionTable WithSurfaceOptions(OptionTable own)
{
  own.push_back(Option::Number("ProbeRadius", 1.4,
    "The radius of the probe, in angstroms. 1.4 is water; 0 gives the van der Waals surface."));
  own.push_back(Option::Number("GridSpacing", 0.3,
    "The spacing of the grid on which the surface is found, in angstroms. Halving it costs eight "
    "times the work."));
  return own;
}

void RequireWholeMolecule(const DataSet& atoms, const Ranks& ranks)
{
  if (ranks.Sum({ atoms.Count(Centering::Point) > 0 ? 1.0 : 0.0 }).front() > 1)
  {
    throw UsageError("expected all atoms on one process, as the PQR reader gives them, found them "
                     "on several; Aggregate Dataset gathers them");
  }
}
}
