// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Magnetism/ClosedContours.h"

namespace fieldreaders
{
namespace
{
double LevelOfMark(MarkedLayer::Mark mark)
{
  if (mark == MarkedLayer::UpPeak)
  {
    return MarkedLayer::PeakLevel;
  }
  return mark == MarkedLayer::DownPeak ? -MarkedLayer::PeakLevel : 0;
}

/// Marching squares, one line at a time.
class ContourTracer
{
public:
  ContourTracer(const MarkedLayer& layer, MarkedLayer::Mark inside)
    : Layer(layer)
    , Inside(inside)
    , Level(LevelOfMark(inside))
    , Steps{ 1, layer.Counts()[0], -1, -layer.Counts()[0] }
    , IsTraced(layer.Size())
  {
  }

  /// Every closed line leaves some sample on its inside toward +x.
  bool StartsAt(std::int64_t sample) const
  {
    return this->IsInside(sample) && !this->IsInside(sample + 1) && !this->IsTraced[sample] &&
      this->Layer.IsFilled(sample + 1);
  }

  /// Follows the line with the inside on its left. Gives nothing if it does not close.
  std::optional<ClosedContour> Trace(std::int64_t start)
  {
    ClosedContour contour;
    contour.inside = this->PlaceOf(start);
    std::int64_t inner = start;
    int outward = 0;
    do
    {
      const std::int64_t outer = inner + this->Steps[outward];
      const int forward = (outward + 1) % 4;
      const std::int64_t nextInner = inner + this->Steps[forward];
      const std::int64_t nextOuter = outer + this->Steps[forward];
      if (outward == 0 && this->IsTraced[inner])
      {
        return std::nullopt; // The rest of it has been followed to its end.
      }
      if (outward == 0)
      {
        this->IsTraced[inner] = true;
      }
      if (!this->Layer.IsFilled(nextInner) || !this->Layer.IsFilled(nextOuter))
      {
        return std::nullopt;
      }
      contour.points.push_back(this->Crossing(inner, outer));
      if (this->IsInside(nextOuter))
      {
        inner = nextOuter;
        outward = (outward + 3) % 4;
        continue;
      }
      contour.winding += TurnBetween(this->Layer, outer, nextOuter);
      if (this->IsInside(nextInner))
      {
        inner = nextInner;
        continue;
      }
      contour.winding += TurnBetween(this->Layer, nextOuter, nextInner);
      outward = forward;
    } while (inner != start || outward != 0);
    return contour;
  }

private:
  double Excess(std::int64_t sample) const { return this->Layer.At(sample)[2] - this->Level; }
  bool IsInside(std::int64_t sample) const { return this->Layer.Has(sample, this->Inside); }

  LayerPoint PlaceOf(std::int64_t sample) const
  {
    const Index3 index = IndexAt(sample, this->Layer.Counts());
    return { static_cast<double>(index[0]), static_cast<double>(index[1]) };
  }

  LayerPoint Crossing(std::int64_t inner, std::int64_t outer) const
  {
    const double excess = this->Excess(inner);
    const double share = excess / (excess - this->Excess(outer));
    const LayerPoint from = this->PlaceOf(inner);
    const LayerPoint to = this->PlaceOf(outer);
    return { from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1]) };
  }

  const MarkedLayer& Layer;
  MarkedLayer::Mark Inside;
  double Level;
  /// To the four neighbors, counter-clockwise from +x.
  std::array<std::int64_t, 4> Steps;
  std::vector<bool> IsTraced;
};

/// The area is negative for a line that goes clockwise.
void MeasureContour(ClosedContour& contour)
{
  const LayerPoint& origin = contour.inside;
  LayerPoint moment{};
  contour.low = contour.high = origin;
  LayerPoint before = contour.points.back();
  for (const LayerPoint& point : contour.points)
  {
    const double triangle = ((before[0] - origin[0]) * (point[1] - origin[1]) -
                              (before[1] - origin[1]) * (point[0] - origin[0])) /
      2;
    contour.area += triangle;
    for (int axis = 0; axis < 2; ++axis)
    {
      moment[axis] += triangle * (origin[axis] + before[axis] + point[axis]) / 3;
      contour.low[axis] = std::min(contour.low[axis], point[axis]);
      contour.high[axis] = std::max(contour.high[axis], point[axis]);
    }
    before = point;
  }
  contour.centroid = { moment[0] / contour.area, moment[1] / contour.area };
}
}

bool ClosedContour::Encloses(const LayerPoint& point) const
{
  if (point[1] < low[1] || point[1] > high[1])
  {
    return false;
  }
  bool isInside = false;
  LayerPoint from = points.back();
  for (const LayerPoint& to : points)
  {
    if ((from[1] > point[1]) != (to[1] > point[1]) &&
      point[0] < from[0] + (to[0] - from[0]) * (point[1] - from[1]) / (to[1] - from[1]))
    {
      isInside = !isInside;
    }
    from = to;
  }
  return isInside;
}

std::vector<ClosedContour> ClosedContours(const MarkedLayer& layer, MarkedLayer::Mark inside)
{
  std::vector<ClosedContour> contours;
  ContourTracer tracer(layer, inside);
  for (std::int64_t sample = 0; sample < layer.Size(); ++sample)
  {
    if (!tracer.StartsAt(sample))
    {
      continue;
    }
    if (std::optional<ClosedContour> contour = tracer.Trace(sample))
    {
      MeasureContour(*contour);
      if (contour->area > 0)
      {
        contours.push_back(std::move(*contour));
      }
    }
  }
  return contours;
}
}
