// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Analysis.h"

#include "Analyses/Magnetism/Background.h"
#include "Analyses/Magnetism/LevelSurface.h"
#include "Analyses/Magnetism/WholeImage.h"
#include "Core/System/Threads.h"
#include "Model/Vectors.h"
#include "Values/ColorWheel.h"

namespace fieldreaders
{
namespace
{
Vector3 ContourDirection(const VectorSamples& vectors, const Options& options)
{
  const std::vector<double>& given = options.Numbers("Direction");
  Vector3 direction = Normalized({ given[0], given[1], given[2] });
  if (direction == Vector3{})
  {
    direction = Background(vectors).direction;
  }
  if (direction == Vector3{})
  {
    throw UsageError("expected a background direction on the surface of the body, found that the "
                     "directions there cancel; set Direction, for example to 0 0 1");
  }
  return direction;
}

/// Gives `result` the positions, with the direction and its color at each.
void AddContourPoints(const LevelSurface& surface, const VectorSamples& vectors,
  const Vector3& direction, double level, DataSet& result, const Job& job)
{
  const auto count = static_cast<std::int64_t>(surface.vertices.size());
  result.positions = job.NewArray(ScalarType::Float32, 3, count);
  const DataArray units = job.NewArray(ScalarType::Float32, 3, count, derived::UnitVector);
  const DataArray colors = job.NewArray(ScalarType::UInt8, 3, count, derived::ColorWheel);
  const Index3 counts = vectors.Indices().Lengths();
  const Index3 steps{ 1, counts[0], counts[0] * counts[1] };
  ParallelFor(count, 4096, ThreadsFor(256 * count), job.progress,
    [&](std::int64_t begin, std::int64_t end, int /*thread*/)
    {
      for (std::int64_t i = begin; i < end; ++i)
      {
        const auto [sample, axis, share] = surface.vertices[i];
        Vector3 index{};
        std::copy_n(IndexAt(sample, counts).begin(), 3, index.begin());
        index[axis] += share;
        std::copy_n(vectors.PositionAt(index).begin(), 3, result.positions.Values<float>() + 3 * i);

        const Vector3 from = Normalized(vectors.At(sample));
        const Vector3 to = Normalized(vectors.At(sample + steps[axis]));
        const Vector3 between = Moved(from, Difference(to, from), share);
        // Interpolation shortens it. Only the part across the direction may make up for that.
        const Vector3 across = Normalized(Cross(direction, Cross(between, direction)));
        const Vector3 m = Moved(Moved({}, direction, level), across, std::sqrt(1 - level * level));
        std::copy(m.begin(), m.end(), units.Values<float>() + 3 * i);
      }
      ColorByDirection(
        units.Values<float>() + 3 * begin, end - begin, colors.Values<std::uint8_t>() + 3 * begin);
    });
  result.points.Add(units);
  result.points.arrays.push_back(colors);
}

/// At each point, the mean of its triangles' normals, weighted by their areas.
DataArray SmoothNormals(
  const DataArray& positions, const std::vector<std::int64_t>& corners, const Job& job)
{
  DataArray normals = job.NewArray(ScalarType::Float32, 3, positions.count, "Normals");
  normals.use = ArrayUse::Normals;
  const auto at = [points = positions.Values<float>()](std::int64_t point) {
    return Vector3{ points[3 * point], points[3 * point + 1], points[3 * point + 2] };
  };
  std::vector<Vector3> sums(positions.count);
  for (std::size_t first = 0; first < corners.size(); first += 3)
  {
    const Vector3 start = at(corners[first]);
    const Vector3 normal =
      Cross(Difference(at(corners[first + 1]), start), Difference(at(corners[first + 2]), start));
    for (std::size_t corner = first; corner < first + 3; ++corner)
    {
      sums[corners[corner]] = Moved(sums[corners[corner]], normal);
    }
  }
  for (std::int64_t point = 0; point < positions.count; ++point)
  {
    std::copy_n(Normalized(sums[point]).begin(), 3, normals.Values<float>() + 3 * point);
  }
  return normals;
}

void DrawContour(const DataSet& image, const Options& options, DataSet& result, const Job& job)
{
  const VectorSamples vectors(image, options);
  RequireVolume(
    vectors, "for a film, use Core Tracks, or set Values At to Points and use ParaView's Contour");
  const Vector3 direction = ContourDirection(vectors, options);
  const double level = options.Number("Level");
  LevelSurface surface(vectors, direction, level, job.progress.Part(0, 2));
  if (surface.corners.empty())
  {
    job.warnings->Add("",
      Message("the contour is empty: m . (", Rounded(direction[0], 3), ", ",
        Rounded(direction[1], 3), ", ", Rounded(direction[2], 3), ") does not cross ",
        Rounded(level), " where the body is at least 2 cells thick"));
  }
  if (Handedness(image) < 0)
  {
    std::reverse(surface.corners.begin(), surface.corners.end());
  }
  AddContourPoints(surface, vectors, direction, level, result, job.Part(1, 2));
  result.points.arrays.push_back(SmoothNormals(result.positions, surface.corners, job));
  const DataArray corners = job.NewArray(
    IndexType(surface.corners.size(), surface.vertices.size()), 1, surface.corners.size());
  corners.VisitIndices(
    [&](auto* to) { std::copy(surface.corners.begin(), surface.corners.end(), to); });
  result.SetCells(CellShape::Triangle, corners, job);
  result.fieldData.push_back(
    job.NewNumbers("Direction", { direction.begin(), direction.end() }, 3));
}

DataSet ContourMagnetization(
  const std::vector<Operand>& inputs, const Options& options, const Job& job)
{
  const DataSet image = WholeImage(inputs.front().data, options, job);
  DataSet result;
  result.kind = MeshKind::Surface;
  job.ranks.ShareErrors(
    [&]
    {
      if (image.Count(Centering::Point) > 0)
      {
        DrawContour(image, options, result, job);
      }
    });
  return result;
}
}

Analysis MagnetizationContour()
{
  Option level = Option::Number("Level", 0,
    "The component of m along Direction on the surface. Near 1 it gives a tube round the places "
    "where m points along Direction.");
  level.least = -1;
  level.most = 1;
  Analysis analysis{ "MagnetizationContour", { "Input" },
    VectorSamples::WithOptions({ Option::SignedNumbers("Direction", { 0, 0, 0 },
                                   "The direction along which m is taken. 0 0 0 takes the "
                                   "background: the prevailing direction on the body's surface."),
      level }),
    Analysis::Output::Surface, ContourMagnetization };
  analysis.help =
    "The triangles on which m . Direction = Level, with 'm' and 'Color wheel' on their points.";
  return analysis;
}
}
