// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Magnetism/ArrowPlaces.h"

#include "Model/Vectors.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace fieldreaders
{
namespace
{
constexpr double ShareOfPitch = 0.9;

/// What all pieces must agree on.
struct Arrangement
{
  Vector3 low{};
  Vector3 size{};
  double pitch = 1;
};

Arrangement ArrangementOf(
  const DataSet& data, const VectorSamples& vectors, int alongLongest, const Ranks& ranks)
{
  const auto [low, high] = data.Bounds();
  const std::vector<double> ends = ranks.Max(vectors.Count() > 0
      ? std::vector{ -low[0], -low[1], -low[2], high[0], high[1], high[2] }
      : std::vector<double>());
  Arrangement layout;
  for (std::size_t axis = 0; 2 * axis < ends.size(); ++axis)
  {
    layout.low[axis] = -ends[axis];
    layout.size[axis] = ends[3 + axis] - layout.low[axis];
  }
  const double longest = *std::max_element(layout.size.begin(), layout.size.end());
  layout.pitch = longest > 0 ? longest / alongLongest : 1;
  return layout;
}

bool HasDirection(const VectorSamples& vectors, std::int64_t sample)
{
  const Vector3 vector = vectors.At(sample);
  return vector != Vector3{} && std::isfinite(vector[0] + vector[1] + vector[2]);
}

Vector3 CenterOf(
  const DataSet& data, Centering centering, std::int64_t sample, std::vector<std::int64_t>& corners)
{
  if (centering == Centering::Point)
  {
    return data.PointAt(sample);
  }
  data.CornersOf(sample, corners);
  Vector3 low{ HUGE_VAL, HUGE_VAL, HUGE_VAL };
  Vector3 high{ -HUGE_VAL, -HUGE_VAL, -HUGE_VAL };
  for (const std::int64_t corner : corners)
  {
    const Vector3 position = data.PointAt(corner);
    for (int axis = 0; axis < 3; ++axis)
    {
      low[axis] = std::min(low[axis], position[axis]);
      high[axis] = std::max(high[axis], position[axis]);
    }
  }
  return Moved({}, Moved(low, high), 0.5);
}

/// For each axis, which planes of the whole image have any vector.
std::array<std::vector<double>, 3> FilledPlanes(
  const VectorSamples& vectors, const Box& whole, const Ranks& ranks)
{
  std::array<std::vector<double>, 3> planes;
  for (int axis = 0; axis < 3; ++axis)
  {
    planes[axis].resize(whole.Length(axis));
  }
  std::int64_t sample = 0;
  ForEachIndex(vectors.Indices(),
    [&](const Index3& index)
    {
      const auto [i, j, k] = Offset(index, whole.begin);
      if (planes[0][i] * planes[1][j] * planes[2][k] == 0 && HasDirection(vectors, sample))
      {
        planes[0][i] = planes[1][j] = planes[2][k] = 1;
      }
      ++sample;
    });
  for (std::vector<double>& filled : planes)
  {
    filled = ranks.Sum(filled);
  }
  return planes;
}

/// Every n-th plane, and the middle of each layer between empty planes that those miss. Striding
/// the flat index instead would give stripes.
std::vector<std::int64_t> PickPlanes(
  const std::vector<double>& filled, std::int64_t stride, bool isAcrossStack)
{
  constexpr std::ptrdiff_t fewLayers = 8;
  const auto count = static_cast<std::int64_t>(filled.size());
  const bool takesAll = isAcrossStack &&
    std::count_if(filled.begin(), filled.end(), [](double any) { return any > 0; }) <= fewLayers;
  std::vector<std::int64_t> picks;
  for (std::int64_t begin = 0, end = 0; begin < count; begin = end + 1)
  {
    const std::size_t before = picks.size();
    for (end = begin; end < count && filled[end] > 0; ++end)
    {
      if (takesAll || end % stride == std::min(stride, count) / 2)
      {
        picks.push_back(end);
      }
    }
    if (end > begin && picks.size() == before)
    {
      picks.push_back((begin + end) / 2);
    }
  }
  return picks;
}

/// Pieces of an image share a plane of points, so a point goes with the cell above it.
bool IsOwnOnImage(const DataSet& image, Centering centering, const Index3& index)
{
  const Index3 points = image.extent.Lengths();
  const Index3 cell =
    centering == Centering::Cell ? index : CellsWithin({ index, index }, points).begin;
  return !image.cells.Has(FlatIndex(cell, CellsBetween(points)), flags::Duplicate);
}

ArrowPlaces OnImage(
  const DataSet& image, const VectorSamples& vectors, const Arrangement& layout, const Ranks& ranks)
{
  const Box own = vectors.Indices();
  const Box whole = ranks.Join(own);
  const std::array<std::vector<double>, 3> filled = FilledPlanes(vectors, whole, ranks);
  Index3 strides{};
  std::optional<int> across;
  double shortest = HUGE_VAL;
  for (int axis = 0; axis < 3; ++axis)
  {
    const double spacing = std::abs(image.spacing[axis]);
    strides[axis] =
      static_cast<std::int64_t>(std::fmax(std::fmin(std::round(layout.pitch / spacing), 1e9), 1));
    const bool isThin = whole.Length(axis) <= strides[axis] ||
      8 * layout.size[axis] <= std::min(layout.size[(axis + 1) % 3], layout.size[(axis + 2) % 3]);
    if (isThin && (!across || layout.size[axis] <= layout.size[*across]))
    {
      across = axis;
    }
    if (!isThin)
    {
      shortest = std::min(shortest, static_cast<double>(strides[axis]) * spacing);
    }
  }
  std::array<std::vector<std::int64_t>, 3> picks;
  Index3 counts{};
  for (int axis = 0; axis < 3; ++axis)
  {
    picks[axis] = PickPlanes(filled[axis], strides[axis], axis == across);
    counts[axis] = static_cast<std::int64_t>(picks[axis].size());
  }

  ArrowPlaces places;
  places.length = ShareOfPitch * (std::isinf(shortest) ? layout.pitch : shortest);
  places.areOnSurface = across.has_value();
  std::vector<std::int64_t> corners;
  ForEachIndex(Box::Of(counts),
    [&](const Index3& pick)
    {
      const Index3 index = Offset({ picks[0][pick[0]], picks[1][pick[1]], picks[2][pick[2]] },
        Offset(own.begin, whole.begin));
      const std::int64_t sample = FlatIndex(index, own.Lengths());
      if (!Box::Of(own.Lengths()).Contains(index) ||
        !IsOwnOnImage(image, vectors.GetCentering(), index) || !HasDirection(vectors, sample))
      {
        return;
      }
      places.samples.push_back(sample);
      Vector3& center =
        places.centers.emplace_back(CenterOf(image, vectors.GetCentering(), sample, corners));
      if (across && layout.size[*across] > 0)
      {
        center[*across] = layout.low[*across] + layout.size[*across] +
          places.length * (0.5 + static_cast<double>(pick[*across]));
      }
    });
  return places;
}

/// The sample nearest to the middle of each cube of the size of the pitch.
ArrowPlaces OnMesh(
  const DataSet& data, const VectorSamples& vectors, const Arrangement& layout, const Ranks& ranks)
{
  /// Ties go by the position, which does not depend on how the mesh is split.
  using Claim = std::pair<double, Vector3>;
  const auto cubeAndClaim = [&](const Vector3& center)
  {
    const Vector3 offset = Moved({}, Difference(center, layout.low), 1 / layout.pitch);
    const Vector3 cube{ std::floor(offset[0]), std::floor(offset[1]), std::floor(offset[2]) };
    const Vector3 miss = Difference(Difference(offset, cube), { 0.5, 0.5, 0.5 });
    return std::pair(cube, Claim(Dot(miss, miss), center));
  };
  std::map<Vector3, std::pair<Claim, std::int64_t>> nearest;
  std::vector<std::int64_t> corners;
  for (std::int64_t sample = 0; sample < vectors.Count(); ++sample)
  {
    // A ghost point is as good as its original.
    const bool isGhost =
      vectors.GetCentering() == Centering::Cell && data.cells.Has(sample, flags::Duplicate);
    if (isGhost || !HasDirection(vectors, sample))
    {
      continue;
    }
    const auto [cube, claim] =
      cubeAndClaim(CenterOf(data, vectors.GetCentering(), sample, corners));
    if (std::isfinite(claim.first))
    {
      auto& best = nearest.try_emplace(cube, claim, sample).first->second;
      best = std::min(best, { claim, sample });
    }
  }

  std::vector<double> own;
  for (const auto& entry : nearest)
  {
    own.insert(own.end(), entry.second.first.second.begin(), entry.second.first.second.end());
  }
  const std::vector<std::vector<double>> all = ranks.Gather(own);
  for (int rank = 0; rank < ranks.count; ++rank)
  {
    for (std::size_t i = 0; rank != ranks.index && i < all[rank].size(); i += 3)
    {
      const auto [cube, claim] = cubeAndClaim({ all[rank][i], all[rank][i + 1], all[rank][i + 2] });
      const auto rival = nearest.find(cube);
      if (rival != nearest.end() &&
        std::pair(claim, rank) < std::pair(rival->second.first, ranks.index))
      {
        nearest.erase(rival);
      }
    }
  }

  ArrowPlaces places;
  places.length = ShareOfPitch * layout.pitch;
  places.areOnSurface =
    data.kind == MeshKind::Surface || std::count(layout.size.begin(), layout.size.end(), 0) > 0;
  for (const auto& entry : nearest)
  {
    places.samples.push_back(entry.second.second);
    places.centers.push_back(entry.second.first.second);
  }
  return places;
}
}

ArrowPlaces PlaceArrows(
  const DataSet& data, const VectorSamples& vectors, int alongLongest, const Ranks& ranks)
{
  const Arrangement layout = ArrangementOf(data, vectors, alongLongest, ranks);
  return data.kind == MeshKind::Image ? OnImage(data, vectors, layout, ranks)
                                      : OnMesh(data, vectors, layout, ranks);
}
}
