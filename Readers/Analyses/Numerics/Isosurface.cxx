// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Numerics/Isosurface.h"

#include <algorithm>
#include <cmath>
#include <utility>

// Marching cubes. Bit a of a corner's number is its place along axis a, and edge 3 c + a runs from
// corner c along axis a.
namespace fieldreaders
{
namespace
{
constexpr int EdgeNumbers = 24;

int EdgeBetween(unsigned a, unsigned b)
{
  return static_cast<int>(3 * std::min(a, b) + (a ^ b) / 2);
}

bool ShareFace(int edge, int other)
{
  for (unsigned axis = 0; axis < 3; ++axis)
  {
    const auto side = [&](int number)
    {
      return number % 3 == static_cast<int>(axis)
        ? -number - 1
        : static_cast<int>(static_cast<unsigned>(number / 3) >> axis & 1U);
    };
    if (side(edge) == side(other))
    {
      return true;
    }
  }
  return false;
}

/// For each cut edge, the next one along the surface's rim. On a face, each run of positive corners
/// is cut off by itself, so the two cubes that share the face agree.
std::array<int, EdgeNumbers> RimOf(unsigned positives)
{
  std::array<int, EdgeNumbers> next{};
  next.fill(-1);
  for (unsigned face = 0; face < 6; ++face)
  {
    const unsigned axis = face / 2;
    const unsigned base = (face % 2) << axis;
    const unsigned u = 1U << (axis + (base != 0 ? 1 : 2)) % 3;
    const unsigned v = 7U - u - (1U << axis);
    const std::array<unsigned, 4> round{ base, base + u, base + u + v,
      base + v }; // As seen from outside.
    const auto isPositive = [&](unsigned i) { return (positives >> round[i % 4] & 1U) != 0; };
    for (unsigned before = 0; before < 4; ++before)
    {
      if (isPositive(before) || !isPositive(before + 1))
      {
        continue;
      }
      unsigned last = before + 1;
      while (isPositive(last + 1))
      {
        ++last;
      }
      next[EdgeBetween(round[before], round[(before + 1) % 4])] =
        EdgeBetween(round[last % 4], round[(last + 1) % 4]);
    }
  }
  return next;
}

/// The edges of the triangles in a cube with these positive corners.
std::vector<int> TrianglesOf(unsigned positives)
{
  std::array<int, EdgeNumbers> next = RimOf(positives);
  std::vector<int> edges;
  for (int start = 0; start < EdgeNumbers; ++start)
  {
    std::vector<int> loop;
    for (int edge = start; next[edge] >= 0; edge = std::exchange(next[edge], -1))
    {
      loop.push_back(edge);
    }
    // A fan's inner sides must not lie in a face, where the next cube could draw them too.
    for (std::size_t turn = 0; turn < loop.size() &&
         std::any_of(loop.begin() + 2, loop.end() - 1,
           [&](int edge) { return ShareFace(loop.front(), edge); });
         ++turn)
    {
      std::rotate(loop.begin(), loop.begin() + 1, loop.end());
    }
    for (std::size_t i = 2; i < loop.size(); ++i)
    {
      edges.insert(edges.end(), { loop[0], loop[i - 1], loop[i] });
    }
  }
  return edges;
}

const std::array<std::vector<int>, 256>& CubeCases()
{
  // It is never destroyed, since a thread may outlive the program's end.
  static const auto* const cases = []
  {
    auto* all = new std::array<std::vector<int>, 256>;
    for (unsigned positives = 0; positives < all->size(); ++positives)
    {
      (*all)[positives] = TrianglesOf(positives);
    }
    return all;
  }();
  return *cases;
}
}

Isosurface::Isosurface(const std::vector<float>& values, const Index3& counts)
{
  const Index3 steps{ 1, counts[0], counts[0] * counts[1] };
  std::array<std::int64_t, 8> offsets{};
  for (int corner = 0; corner < 8; ++corner)
  {
    offsets[corner] = FlatIndex(IndexAt(corner, { 2, 2, 2 }), counts);
  }
  const auto lacksCorner = [&](std::int64_t first)
  {
    return std::any_of(offsets.begin(), offsets.end(),
      [&](std::int64_t offset) { return std::isnan(values[first + offset]); });
  };
  const auto& cases = CubeCases();
  std::vector<std::uint8_t> isPositive(values.size());
  std::transform(values.begin(), values.end(), isPositive.begin(),
    [](float value) { return value > 0 ? 1 : 0; });
  // It holds two planes of points, in turn.
  std::vector<std::int32_t> vertexOfEdge(3 * (2 * steps[2]), -1);
  std::vector<std::uint8_t> cubes(counts[0] - 1);
  ForEachIndex(Box::Of({ 1, counts[1] - 1, counts[2] - 1 }),
    [&](const Index3& start)
    {
      const std::int64_t row = FlatIndex(start, counts);
      const std::uint8_t* bits = isPositive.data() + row;
      const auto plane = [&, y = steps[1], z = steps[2]](std::size_t i)
      { return bits[i] + 4 * bits[i + y] + 16 * bits[i + z] + 64 * bits[i + y + z]; };
      std::uint8_t* cube = cubes.data();
      for (std::size_t i = 0, size = cubes.size(); i < size; ++i)
      {
        cube[i] = static_cast<std::uint8_t>(plane(i) + 2 * plane(i + 1));
      }
      for (std::size_t i = 0; i < cubes.size(); ++i)
      {
        const std::int64_t first = row + static_cast<std::int64_t>(i);
        if (cubes[i] == 0 || cubes[i] == 255 || lacksCorner(first))
        {
          continue;
        }
        for (const int edge : cases[cubes[i]])
        {
          const int axis = edge % 3;
          const std::int64_t point = first + offsets[edge / 3];
          std::int32_t& vertex = vertexOfEdge[3 * (point % (2 * steps[2])) + axis];
          if (vertex < 0 || vertices[vertex].point != point)
          {
            vertex = static_cast<std::int32_t>(vertices.size());
            vertices.push_back({ static_cast<std::int32_t>(point), axis,
              values[point] / (values[point] - values[point + steps[axis]]) });
          }
          corners.push_back(vertex);
        }
      }
    });
}
}
