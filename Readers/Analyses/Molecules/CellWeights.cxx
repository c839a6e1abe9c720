// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Molecules/CellWeights.h"

#include "Model/Vectors.h"

namespace fieldreaders
{
namespace
{
/// As a share of a cell's size. Corners may have been rounded to floats.
constexpr double CellTolerance = 1e-5;

/// The multiples of three edges that add up to `offset`. They are not finite if the edges are flat.
Vector3 AlongEdges(const std::array<Vector3, 3>& edges, const Vector3& offset)
{
  const double volume = Dot(edges[0], Cross(edges[1], edges[2]));
  return { Dot(offset, Cross(edges[1], edges[2])) / volume,
    Dot(offset, Cross(edges[2], edges[0])) / volume,
    Dot(offset, Cross(edges[0], edges[1])) / volume };
}

std::optional<CornerWeights> WeightsInTetrahedra(const std::vector<Vector3>& corners,
  std::initializer_list<std::array<int, 4>> tetrahedra, const Vector3& place)
{
  for (const auto& [a, b, c, d] : tetrahedra)
  {
    const Vector3& base = corners[a];
    const Vector3 along = AlongEdges(
      { Difference(corners[b], base), Difference(corners[c], base), Difference(corners[d], base) },
      Difference(place, base));
    CornerWeights weights{};
    weights[a] = 1 - along[0] - along[1] - along[2];
    weights[b] = along[0];
    weights[c] = along[1];
    weights[d] = along[2];
    if (std::all_of(
          weights.begin(), weights.end(), [](double weight) { return weight >= -CellTolerance; }))
    {
      return weights;
    }
  }
  return std::nullopt;
}

/// Finds the place within the unit box by Newton's method.
std::optional<CornerWeights> WeightsInHexahedron(
  const std::vector<Vector3>& corners, const Vector3& place)
{
  const bool goRound =
    Dot(Difference(corners[1], corners[0]), Difference(corners[3], corners[2])) < 0;
  const auto weightsAt = [&](const Vector3& within)
  {
    CornerWeights weights = WeightsInBox(within);
    if (goRound)
    {
      std::swap(weights[2], weights[3]);
      std::swap(weights[6], weights[7]);
    }
    return weights;
  };
  const auto pointAt = [&](const Vector3& within)
  {
    const CornerWeights weights = weightsAt(within);
    Vector3 point{};
    for (std::size_t corner = 0; corner < weights.size(); ++corner)
    {
      point = Moved(point, corners[corner], weights[corner]);
    }
    return point;
  };
  Vector3 within{ 0.5, 0.5, 0.5 };
  for (int turn = 0; turn < 20; ++turn)
  {
    // The cell is linear along each axis, so a whole step gives the exact derivative.
    const Vector3 point = pointAt(within);
    std::array<Vector3, 3> edges{};
    for (int axis = 0; axis < 3; ++axis)
    {
      Vector3 next = within;
      next[axis] += 1;
      edges[axis] = Difference(pointAt(next), point);
    }
    const Vector3 change = AlongEdges(edges, Difference(place, point));
    within = Moved(within, change);
    if (Dot(change, change) < CellTolerance * CellTolerance)
    {
      const bool isInside = std::all_of(within.begin(), within.end(),
        [](double share) { return std::abs(share - 0.5) <= 0.5 + CellTolerance; });
      return isInside ? std::optional(weightsAt(within)) : std::nullopt;
    }
  }
  return std::nullopt;
}
}

CornerWeights WeightsInBox(const Vector3& within)
{
  CornerWeights weights{};
  for (std::size_t corner = 0; corner < weights.size(); ++corner)
  {
    weights[corner] = 1;
    for (std::size_t axis = 0; axis < 3; ++axis)
    {
      const bool isAtEnd = ((corner >> axis) & 1U) != 0;
      weights[corner] *= isAtEnd ? within[axis] : 1 - within[axis];
    }
  }
  return weights;
}

std::optional<CornerWeights> WeightsInCell(
  const std::vector<Vector3>& corners, const Vector3& place)
{
  switch (corners.size())
  {
    case 4:
      return WeightsInTetrahedra(corners, { { 0, 1, 2, 3 } }, place);
    case 5:
      return WeightsInTetrahedra(corners, { { 0, 1, 2, 4 }, { 0, 2, 3, 4 } }, place);
    case 6:
      return WeightsInTetrahedra(
        corners, { { 0, 1, 2, 3 }, { 1, 2, 3, 4 }, { 2, 3, 4, 5 } }, place);
    default:
      return WeightsInHexahedron(corners, place);
  }
}
}
