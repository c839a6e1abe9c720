// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Magnetism/LevelSurface.h"

#include "Analyses/Magnetism/DirectionGrid.h"
#include "Analyses/Numerics/Isosurface.h"
#include "Core/System/Threads.h"
#include "Model/Vectors.h"

#include <unordered_map>

namespace fieldreaders
{
namespace
{
/// By how much the component falls short of the level in the planes of `slab`; NaN where the image
/// is empty.
void FindShortfalls(const VectorSamples& vectors, const Box& slab, const Vector3 direction,
  double level, std::vector<float>& shortfalls)
{
  shortfalls.resize(slab.Size());
  DirectionGrid row;
  float* to = shortfalls.data();
  ForEachIndex({ slab.begin, { 1, slab.end[1], slab.end[2] } },
    [&](const Index3& start)
    {
      row.Load(vectors, { start, { slab.end[0], start[1] + 1, start[2] + 1 } });
      for (std::int64_t i = 0, count = row.counts[0]; i < count; ++i)
      {
        const auto shortfall = static_cast<float>(level - Dot(row.At(i), direction));
        to[i] = row.IsFilled(i) ? shortfall : std::numeric_limits<float>::quiet_NaN();
      }
      to += row.counts[0];
    });
}
}

LevelSurface::LevelSurface(
  const VectorSamples& vectors, const Vector3& direction, double level, const Progress& progress)
{
  const Index3 counts = vectors.Indices().Lengths();
  const std::int64_t plane = counts[0] * counts[1];
  // Isosurface numbers a slab's edges with 32 bits.
  const std::int64_t depth = std::clamp<std::int64_t>((1 << 24) / plane, 1, 10);
  std::vector<std::optional<Isosurface>> slabs((counts[2] + depth - 2) / depth);
  const int threads = ThreadsFor(32 * vectors.Count());
  std::vector<std::vector<float>> shortfalls(threads);
  ParallelFor(counts[2] - 1, depth, threads, progress,
    [&](std::int64_t begin, std::int64_t end, int thread)
    {
      const Box slab{ { 0, 0, begin }, { counts[0], counts[1], end + 1 } };
      FindShortfalls(vectors, slab, direction, level, shortfalls[thread]);
      slabs[begin / depth].emplace(shortfalls[thread], slab.Lengths());
    });

  // Slabs share a plane. Its vertices are merged, so that a closed surface is one piece.
  std::unordered_map<std::int64_t, std::int64_t> vertexOfSharedEdge;
  std::int64_t first = 0;
  for (std::optional<Isosurface>& slab : slabs)
  {
    std::vector<std::int64_t> numbers;
    for (const Isosurface::Vertex& vertex : slab.value().vertices)
    {
      const std::int64_t sample = first + vertex.point;
      const auto next = static_cast<std::int64_t>(vertices.size());
      const bool isShared =
        vertex.axis != 2 && (vertex.point < plane || vertex.point >= depth * plane);
      numbers.push_back(isShared
          ? vertexOfSharedEdge.try_emplace(3 * sample + vertex.axis, next).first->second
          : next);
      if (numbers.back() == next)
      {
        vertices.push_back({ sample, vertex.axis, vertex.share });
      }
    }
    for (const std::int32_t corner : slab.value().corners)
    {
      corners.push_back(numbers[corner]);
    }
    slab.reset();
    first += depth * plane;
  }
}
}
