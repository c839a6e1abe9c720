// SPDX-License-Identifier: BSD-3-Clause
#include "Filters/ArrowPlaces.h"

#include "Magnetism/Direction.h"

#include <vtkImageData.h>

#include <map>

namespace fieldreaders
{
namespace
{
constexpr double ShareOfPitch = 0.9;

bool HasArrow(const VectorSamples& vectors, vtkIdType sample)
{
  return vectors.IsOwn(sample) && Normalized(vectors.At(sample)) != Vector3{};
}

Vector3 CentreOf(vtkDataSet* data, const VectorSamples& vectors, vtkIdType sample)
{
  Vector3 centre{};
  if (vectors.GetCentering() == Centering::Point)
  {
    data->GetPoint(sample, centre.data());
    return centre;
  }
  std::array<double, 6> bounds{};
  data->GetCellBounds(sample, bounds.data());
  return { (bounds[0] + bounds[1]) / 2, (bounds[2] + bounds[3]) / 2, (bounds[4] + bounds[5]) / 2 };
}

/// Every n-th sample along each axis. Striding the flat index instead would give stripes.
ArrowPlaces OnImage(
  vtkImageData* image, const VectorSamples& vectors, const Box& whole, double pitch)
{
  const Box own = vectors.Indices();
  std::array<std::vector<std::int64_t>, 3> picks;
  auto shortest = VTK_DOUBLE_MAX;
  for (int axis = 0; axis < 3; ++axis)
  {
    const double spacing = std::abs(image->GetSpacing()[axis]);
    const auto stride =
      static_cast<std::int64_t>(std::fmax(std::fmin(std::round(pitch / spacing), VTK_INT_MAX), 1));
    for (std::int64_t i = whole.begin[axis] + std::min(stride, whole.Length(axis)) / 2;
         i < own.end[axis]; i += stride)
    {
      if (i >= own.begin[axis])
      {
        picks[axis].push_back(i - own.begin[axis]);
      }
    }
    if (whole.Length(axis) > stride)
    {
      shortest = std::min(shortest, static_cast<double>(stride) * spacing);
    }
  }
  ArrowPlaces places;
  places.length = ShareOfPitch * (shortest == VTK_DOUBLE_MAX ? pitch : shortest);
  const auto countOf = [&](int axis) { return static_cast<std::int64_t>(picks[axis].size()); };
  ForEachIndex(Box::Of({ countOf(0), countOf(1), countOf(2) }),
    [&](const Index3& pick)
    {
      const vtkIdType sample =
        FlatIndex({ picks[0][pick[0]], picks[1][pick[1]], picks[2][pick[2]] }, own.Lengths());
      if (HasArrow(vectors, sample))
      {
        places.samples.push_back(sample);
      }
    });
  return places;
}

/// The sample nearest to the middle of each cube of the size `pitch`.
ArrowPlaces OnMesh(
  vtkDataSet* data, const VectorSamples& vectors, const ArrowRegion& region, double pitch)
{
  std::map<Vector3, std::pair<double, vtkIdType>> nearest;
  for (vtkIdType sample = 0; sample < vectors.Count(); ++sample)
  {
    if (!HasArrow(vectors, sample))
    {
      continue;
    }
    const Vector3 offset = Difference(CentreOf(data, vectors, sample), region.low);
    Vector3 cube{};
    double distance = 0;
    for (int axis = 0; axis < 3; ++axis)
    {
      cube[axis] = std::floor(offset[axis] / pitch);
      distance += std::pow(offset[axis] / pitch - cube[axis] - 0.5, 2);
    }
    if (!std::isfinite(distance))
    {
      continue;
    }
    auto& best = nearest.try_emplace(cube, distance, sample).first->second;
    best = std::min(best, { distance, sample });
  }
  ArrowPlaces places;
  places.length = ShareOfPitch * pitch;
  for (const auto& entry : nearest)
  {
    places.samples.push_back(entry.second.second);
  }
  return places;
}

/// The last axis along which there is one layer, if the data is no line.
std::optional<int> AxisAcrossFilm(const ArrowRegion& region)
{
  for (int axis = 2; axis >= 0; --axis)
  {
    if (region.indices.Length(axis) == 1 || region.size[axis] == 0)
    {
      return axis;
    }
  }
  return std::nullopt;
}
}

ArrowRegion::ArrowRegion(vtkDataSet* data, const VectorSamples& vectors, const Ranks& ranks)
{
  const Box own = vectors.Indices();
  std::vector<double> extremes;
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    extremes.insert(extremes.end(),
      { -data->GetBounds()[2 * axis], data->GetBounds()[2 * axis + 1],
        static_cast<double>(-own.begin[axis]), static_cast<double>(own.end[axis]) });
  }
  extremes = ranks.Max(
    vectors.Count() > 0 ? extremes : std::vector<double>(extremes.size(), VTK_DOUBLE_MIN));
  for (std::size_t axis = 0; vectors.Count() > 0 && axis < 3; ++axis)
  {
    low[axis] = -extremes[4 * axis];
    size[axis] = extremes[4 * axis + 1] - low[axis];
    indices.begin[axis] = -static_cast<std::int64_t>(extremes[4 * axis + 2]);
    indices.end[axis] = static_cast<std::int64_t>(extremes[4 * axis + 3]);
  }
}

ArrowPlaces PlaceArrows(
  vtkDataSet* data, const VectorSamples& vectors, const ArrowRegion& region, int alongLongest)
{
  const double longest = *std::max_element(region.size.begin(), region.size.end());
  const double pitch = longest > 0 ? longest / alongLongest : 1;
  auto* image = vtkImageData::SafeDownCast(data);
  ArrowPlaces places = image != nullptr ? OnImage(image, vectors, region.indices, pitch)
                                        : OnMesh(data, vectors, region, pitch);
  const std::optional<int> across = AxisAcrossFilm(region);
  for (const vtkIdType sample : places.samples)
  {
    Vector3& centre = places.centres.emplace_back(CentreOf(data, vectors, sample));
    if (across)
    {
      centre[*across] = region.low[*across] + region.size[*across] + places.length / 2;
    }
  }
  return places;
}
}
