// SPDX-License-Identifier: BSD-3-Clause
#include "Model/Tiling.h"

#include "Core/Limits.h"

#include <algorithm>
#include <cmath>

namespace fieldreaders
{
namespace
{
/// Headers round their positions. This share of a step is still the same place.
constexpr double PlaceSlack = 0.1;

const Array* ArrayLike(const Array& wanted, const Block& piece)
{
  const auto found = std::find_if(piece.arrays.begin(), piece.arrays.end(),
    [&](const Array& array) { return array.name == wanted.name; });
  const bool isAlike = found != piece.arrays.end() && found->centering == wanted.centering &&
    found->width == wanted.width && found->type == wanted.type;
  return isAlike ? &*found : nullptr;
}

bool IsJoinable(const Block& piece, const Block& first)
{
  const MeshKind kind = KindOf(piece.mesh);
  const auto isInPiece = [&](const Array& array)
  { return array.centering == first.SampleCentering() && ArrayLike(array, piece) != nullptr; };
  return (kind == MeshKind::Image || kind == MeshKind::RectilinearGrid) &&
    kind == KindOf(first.mesh) && piece.masks.empty() &&
    piece.arrays.size() == first.arrays.size() &&
    std::all_of(first.arrays.begin(), first.arrays.end(), isInPiece);
}

/// Gives `whole` one axis, and each piece its first point on it. False if one is off the lattice.
bool PlaceAlong(
  int axis, const std::vector<Block>& pieces, Uniform& whole, std::vector<Box>& places)
{
  for (const Block& piece : pieces)
  {
    // A piece that is one plane thick has no spacing of its own across that plane.
    const auto& mesh = std::get<Uniform>(piece.mesh);
    whole.origin[axis] = std::min(whole.origin[axis], mesh.origin[axis]);
    whole.spacing[axis] = mesh.points[axis] > 1 ? mesh.spacing[axis] : whole.spacing[axis];
  }
  for (std::size_t i = 0; i < pieces.size(); ++i)
  {
    const auto& mesh = std::get<Uniform>(pieces[i].mesh);
    const double index = (mesh.origin[axis] - whole.origin[axis]) / whole.spacing[axis];
    const bool hasSameSpacing =
      mesh.points[axis] == 1 || std::abs(mesh.spacing[axis] / whole.spacing[axis] - 1) < 1e-4;
    if (!hasSameSpacing || !(index + static_cast<double>(mesh.points[axis]) < limits::AxisPoints) ||
      std::abs(index - std::round(index)) > PlaceSlack)
    {
      return false;
    }
    places[i].begin[axis] = std::llround(index);
    whole.points[axis] = std::max(whole.points[axis], places[i].begin[axis] + mesh.points[axis]);
  }
  return true;
}

bool PlaceAlong(
  int axis, const std::vector<Block>& pieces, Rectilinear& whole, std::vector<Box>& places)
{
  std::vector<double> all;
  double shortest = HUGE_VAL;
  for (const Block& piece : pieces)
  {
    const std::vector<double>& own = *std::get<Rectilinear>(piece.mesh).axes[axis];
    all.insert(all.end(), own.begin(), own.end());
    for (std::size_t i = 1; i < own.size(); ++i)
    {
      shortest = std::min(shortest, own[i] - own[i - 1]);
    }
  }
  const double slack = std::isfinite(shortest) ? PlaceSlack * shortest : 0;
  const auto isSame = [&](double a, double b) { return std::abs(a - b) <= slack; };
  std::sort(all.begin(), all.end());
  all.erase(std::unique(all.begin(), all.end(), isSame), all.end());
  for (std::size_t i = 0; i < pieces.size(); ++i)
  {
    const std::vector<double>& own = *std::get<Rectilinear>(pieces[i].mesh).axes[axis];
    const auto first = std::lower_bound(all.begin(), all.end(), own.front() - slack);
    if (std::mismatch(own.begin(), own.end(), first, all.end(), isSame).first != own.end())
    {
      return false;
    }
    places[i].begin[axis] = first - all.begin();
  }
  whole.axes[axis] = Share(std::move(all));
  return true;
}

struct Coverage
{
  std::optional<Index3> gap;
  bool overlaps = false;
};

/// Cuts the whole at every face of a box, and marks the parts that each box covers.
Coverage CoverageOf(const std::vector<Box>& boxes, const Index3& counts)
{
  std::array<std::vector<std::int64_t>, 3> cuts;
  Index3 parts{};
  for (int axis = 0; axis < 3; ++axis)
  {
    cuts[axis] = { 0, counts[axis] };
    for (const Box& box : boxes)
    {
      cuts[axis].insert(cuts[axis].end(), { box.begin[axis], box.end[axis] });
    }
    std::sort(cuts[axis].begin(), cuts[axis].end());
    cuts[axis].erase(std::unique(cuts[axis].begin(), cuts[axis].end()), cuts[axis].end());
    parts[axis] = static_cast<std::int64_t>(cuts[axis].size()) - 1;
  }
  // Boxes that share so few of their faces are scattered.
  if (Product(parts) > 256 * limits::MiB)
  {
    return { Index3{}, false };
  }
  const auto partAt = [&](const Index3& corner)
  {
    Index3 part{};
    for (int axis = 0; axis < 3; ++axis)
    {
      part[axis] =
        std::lower_bound(cuts[axis].begin(), cuts[axis].end(), corner[axis]) - cuts[axis].begin();
    }
    return part;
  };
  Coverage coverage;
  std::vector<bool> isCovered(Product(parts));
  for (const Box& box : boxes)
  {
    ForEachIndex({ partAt(box.begin), partAt(box.end) },
      [&](const Index3& part)
      {
        coverage.overlaps = coverage.overlaps || isCovered[FlatIndex(part, parts)];
        isCovered[FlatIndex(part, parts)] = true;
      });
  }
  if (const auto gap = std::find(isCovered.begin(), isCovered.end(), false); gap != isCovered.end())
  {
    const Index3 part = IndexAt(gap - isCovered.begin(), parts);
    coverage.gap = { cuts[0][part[0]], cuts[1][part[1]], cuts[2][part[2]] };
  }
  return coverage;
}

/// The points or the cells of each piece, counted in the whole.
std::vector<Box> SamplesOf(
  const std::vector<Block>& pieces, std::vector<Box> places, Centering centering)
{
  for (std::size_t i = 0; i < pieces.size(); ++i)
  {
    const Index3 counts = SampleCounts(pieces[i].mesh, centering);
    places[i].end = Selection(places[i]).At(counts);
  }
  return places;
}

std::string ObstacleIn(const std::vector<Block>& pieces, const Mesh& whole,
  const std::vector<Box>& places, Overlaps overlaps)
{
  const Centering centering = pieces.front().SampleCentering();
  const Index3 counts = SampleCounts(whole, centering);
  const std::vector<Box> samples = SamplesOf(pieces, places, centering);
  if (const std::optional<Index3> gap = CoverageOf(samples, counts).gap)
  {
    return Message("a piece is missing: expected pieces that fill a box, found a gap at point ",
      (*gap)[0], ", ", (*gap)[1], ", ", (*gap)[2]);
  }
  const auto isInside = [&](const Box& box) { return box.Intersection(Box::Of(counts)) == box; };
  if (!std::all_of(samples.begin(), samples.end(), isInside) ||
    (overlaps == Overlaps::Refused &&
      CoverageOf(SamplesOf(pieces, places, Centering::Cell), counts).overlaps))
  {
    return "cannot be joined: expected pieces that lie side by side, found some that overlap";
  }
  return {};
}
}

JoinedPieces JoinPieces(const std::vector<Block>& pieces, Overlaps overlaps)
{
  const auto isJoinable = [&](const Block& piece) { return IsJoinable(piece, pieces.front()); };
  if (!std::all_of(pieces.begin(), pieces.end(), isJoinable))
  {
    return { std::nullopt,
      "cannot be joined: expected pieces that are each one regular grid with the same arrays" };
  }
  Block whole = pieces.front();
  std::vector<Box> places(pieces.size());
  for (int axis = 0; axis < 3; ++axis)
  {
    auto* uniform = std::get_if<Uniform>(&whole.mesh);
    if (!(uniform != nullptr ? PlaceAlong(axis, pieces, *uniform, places)
                             : PlaceAlong(axis, pieces, std::get<Rectilinear>(whole.mesh), places)))
    {
      return { std::nullopt,
        Message("cannot be joined: expected pieces on one lattice, found another origin or spacing "
                "along ",
          "xyz"[axis]) };
    }
  }
  if (std::string obstacle = ObstacleIn(pieces, whole.mesh, places, overlaps); !obstacle.empty())
  {
    return { std::nullopt, std::move(obstacle) };
  }

  for (Array& array : whole.arrays)
  {
    array.storages.clear();
    // Where a sample occurs twice the first piece holds, so it goes in last.
    for (std::size_t i = pieces.size(); i-- > 0;)
    {
      for (Storage storage : ArrayLike(array, pieces[i])->storages)
      {
        const Selection piece(places[i]);
        Box& covers = storage.layout.covers;
        covers = { piece.At(covers.begin), piece.At(covers.end) };
        array.storages.push_back(std::move(storage));
      }
    }
  }
  return { std::move(whole), {} };
}
}
