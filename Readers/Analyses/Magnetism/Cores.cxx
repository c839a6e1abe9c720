// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Magnetism/Cores.h"

#include "Analyses/Magnetism/ClosedContours.h"
#include "Model/Vectors.h"

// A core is a peak of |mz| round which the in-plane direction winds. The winding is counted on the
// peak's flank, where that direction is well defined, so noise in a background of +z or -z makes
// no cores.
namespace fieldreaders
{
namespace
{
struct Peak
{
  ClosedContour flank;
  int polarity = 0;
  /// The line mz = 0 of a skyrmion.
  std::optional<ClosedContour> wall;
};

/// The numbers of up to two peaks within a contour. The peaks are sorted along x.
std::vector<std::size_t> PeaksWithin(const ClosedContour& contour, const std::vector<Peak>& peaks)
{
  std::vector<std::size_t> found;
  auto peak = std::partition_point(peaks.begin(), peaks.end(),
    [&](const Peak& each) { return each.flank.inside[0] < contour.low[0]; });
  for (; peak != peaks.end() && peak->flank.inside[0] <= contour.high[0] && found.size() < 2;
       ++peak)
  {
    if (&peak->flank != &contour && contour.Encloses(peak->flank.inside))
    {
      found.push_back(peak - peaks.begin());
    }
  }
  return found;
}

/// A peak that surrounds another is a ring, as in a skyrmionium, or the background of a disc.
std::vector<Peak> InnermostPeaks(const MarkedLayer& layer)
{
  std::vector<Peak> peaks;
  for (const int polarity : { -1, 1 })
  {
    for (ClosedContour& flank :
      ClosedContours(layer, polarity > 0 ? MarkedLayer::UpPeak : MarkedLayer::DownPeak))
    {
      if (flank.winding != 0)
      {
        peaks.push_back({ std::move(flank), polarity, std::nullopt });
      }
    }
  }
  std::sort(peaks.begin(), peaks.end(),
    [](const Peak& a, const Peak& b) { return a.flank.inside < b.flank.inside; });
  std::vector<Peak> innermost;
  std::copy_if(peaks.begin(), peaks.end(), std::back_inserter(innermost),
    [&](const Peak& peak) { return PeaksWithin(peak.flank, peaks).empty(); });
  return innermost;
}

/// Whether the magnetization goes on turning beyond most of a line mz = 0. Round a vortex it only
/// dips a little below the plane, and ripples decide where that line runs.
bool IsWall(const ClosedContour& line, const MarkedLayer& layer, int polarity)
{
  constexpr double deeperThanDip = -0.35;
  const auto turnsBeyond = [&](const LayerPoint& point)
  {
    const LayerPoint outward{ point[0] - line.centroid[0], point[1] - line.centroid[1] };
    const double distance = std::max(std::hypot(outward[0], outward[1]), 1e-9);
    for (int step = 1; step <= distance + 1; ++step)
    {
      const Index3 index{ std::llround(point[0] + outward[0] * step / distance),
        std::llround(point[1] + outward[1] * step / distance), 0 };
      if (Box::Of(layer.Counts()).Contains(index) &&
        polarity * layer.At(FlatIndex(index, layer.Counts()))[2] < deeperThanDip)
      {
        return true;
      }
    }
    return false;
  };
  const std::size_t turning = std::count_if(line.points.begin(), line.points.end(), turnsBeyond);
  return 2 * turning > line.points.size();
}

void FindWalls(const MarkedLayer& layer, int polarity, std::vector<Peak>& peaks)
{
  for (ClosedContour& line :
    ClosedContours(layer, polarity > 0 ? MarkedLayer::Up : MarkedLayer::Down))
  {
    const std::vector<std::size_t> within = PeaksWithin(line, peaks);
    if (within.size() != 1)
    {
      continue;
    }
    Peak& peak = peaks[within.front()];
    if (peak.polarity == polarity && (!peak.wall || line.area < peak.wall->area) &&
      IsWall(line, layer, polarity))
    {
      peak.wall = std::move(line);
    }
  }
}

/// Four neighboring samples, counter-clockwise.
struct Plaquette
{
  Plaquette(const MarkedLayer& grid, const Index3& lowest)
    : layer(grid)
    , index(lowest)
  {
    const std::int64_t first = FlatIndex(index, layer.Counts());
    corners = { first, first + 1, first + 1 + layer.Counts()[0], first + layer.Counts()[0] };
  }

  bool IsFilled() const
  {
    return std::all_of(
      corners.begin(), corners.end(), [&](std::int64_t corner) { return layer.IsFilled(corner); });
  }

  bool TouchesPeak() const
  {
    return std::any_of(corners.begin(), corners.end(),
      [&](std::int64_t corner)
      { return layer.Has(corner, MarkedLayer::UpPeak | MarkedLayer::DownPeak); });
  }

  int Winding() const
  {
    return TurnBetween(layer, corners[0], corners[1]) + TurnBetween(layer, corners[1], corners[2]) +
      TurnBetween(layer, corners[2], corners[3]) + TurnBetween(layer, corners[3], corners[0]);
  }

  int Polarity() const
  {
    double sum = 0;
    for (const std::int64_t corner : corners)
    {
      sum += layer.At(corner)[2];
    }
    return sum < 0 ? -1 : 1;
  }

  /// Where the in-plane part vanishes, by Newton's method. Its stereographic projection is
  /// interpolated, since that is nearly linear across a core.
  LayerPoint Center() const
  {
    std::array<Vector3, 4> at{};
    for (std::size_t i = 0; i < at.size(); ++i)
    {
      const Vector3 m = layer.At(corners[i]);
      at[i] = Moved({}, { m[0], m[1], 0 }, 1 / std::max(1 + Polarity() * m[2], 0.1));
    }
    const auto mix = [](const Vector3& a, const Vector3& b, double share)
    { return Moved(a, Difference(b, a), share); };
    double s = 0.5;
    double t = 0.5;
    for (int turn = 0; turn < 8; ++turn)
    {
      const Vector3 value = mix(mix(at[0], at[1], s), mix(at[3], at[2], s), t);
      const Vector3 byS = Difference(mix(at[1], at[2], t), mix(at[0], at[3], t));
      const Vector3 byT = Difference(mix(at[3], at[2], s), mix(at[0], at[1], s));
      const double determinant = Cross(byS, byT)[2];
      if (determinant == 0)
      {
        break;
      }
      s = std::clamp(s - Cross(value, byT)[2] / determinant, 0.0, 1.0);
      t = std::clamp(t - Cross(byS, value)[2] / determinant, 0.0, 1.0);
    }
    return { static_cast<double>(index[0]) + s, static_cast<double>(index[1]) + t };
  }

  const MarkedLayer& layer;
  Index3 index;
  std::array<std::int64_t, 4> corners{};
};

/// The one place in the peak where the magnetization is along the normal, or else its centroid.
LayerPoint CenterOfVortex(const Peak& peak, const MarkedLayer& layer)
{
  const auto cellOf = [](const LayerPoint& point) {
    return Index3{ static_cast<std::int64_t>(point[0]), static_cast<std::int64_t>(point[1]), 0 };
  };
  std::vector<LayerPoint> centers;
  ForEachIndex({ cellOf(peak.flank.low), Offset(cellOf(peak.flank.high), { -1, -1, -1 }) },
    [&](const Index3& index)
    {
      const Plaquette square(layer, index);
      if (square.Winding() != 0 && square.IsFilled() && square.Polarity() == peak.polarity)
      {
        centers.push_back(square.Center());
      }
    });
  return centers.size() == 1 ? centers.front() : peak.flank.centroid;
}
}

std::vector<Core> FindCores(const VectorSamples& vectors, LayerAxes axes, std::int64_t layer)
{
  const Index3 counts = axes.Turned(vectors.Indices().Lengths());
  const MarkedLayer grid(vectors, axes, layer);
  const auto positionOf = [&](const LayerPoint& point)
  {
    return vectors.PositionAt(
      axes.TurnedBack(Vector3{ point[0] - 1, point[1] - 1, static_cast<double>(layer) }));
  };
  const double cellArea = LengthOf(Cross(Difference(positionOf({ 1, 0 }), positionOf({})),
    Difference(positionOf({ 0, 1 }), positionOf({}))));
  const auto radiusOf = [&](double area) { return std::sqrt(area * cellArea / Pi); };
  const double leastSize = 2 * std::sqrt(cellArea);

  std::vector<Peak> peaks = InnermostPeaks(grid);
  for (const int polarity : { -1, 1 })
  {
    if (std::any_of(
          peaks.begin(), peaks.end(), [&](const Peak& peak) { return peak.polarity == polarity; }))
    {
      FindWalls(grid, polarity, peaks);
    }
  }
  std::vector<Core> cores;
  for (const Peak& peak : peaks)
  {
    const double radius = peak.wall ? radiusOf(peak.wall->area) : std::nan("");
    cores.push_back({ positionOf(peak.wall ? peak.wall->centroid : CenterOfVortex(peak, grid)),
      layer, radius, std::max(std::fmax(radius, radiusOf(peak.flank.area)), leastSize),
      peak.polarity, peak.flank.winding });
  }
  // Between the samples of a coarse grid, a vortex may show no peak.
  ForEachIndex({ { 1, 1, 0 }, { counts[0], counts[1], 1 } },
    [&](const Index3& index)
    {
      const Plaquette square(grid, index);
      if (!square.TouchesPeak() && square.Winding() != 0 && square.IsFilled())
      {
        cores.push_back({ positionOf(square.Center()), layer, std::nan(""), leastSize,
          square.Polarity(), square.Winding() });
      }
    });
  return cores;
}
}
