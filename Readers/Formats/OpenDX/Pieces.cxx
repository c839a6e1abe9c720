// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/Pieces.h"

#include "Core/IO/Paths.h"
#include "Core/Limits.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

namespace fieldreaders::dx
{
namespace
{
struct PieceName
{
  /// The path without the number.
  std::string map;
  std::int64_t number;
};

std::optional<PieceName> ParsePieceName(const std::string& path)
{
  const std::size_t mark = path.rfind("-PE");
  if (mark == std::string::npos || mark < FolderOf(path).size())
  {
    return std::nullopt;
  }
  const std::size_t end = std::min(path.find('.', mark), path.size());
  const std::string digits = path.substr(mark + 3, end - mark - 3);
  if (digits.empty() || !AllDigits(digits))
  {
    return std::nullopt;
  }
  return PieceName{ path.substr(0, mark + 3) + path.substr(end), ParseInteger(digits).value() };
}

/// A whole slab of pieces can be gone and leave no gap between the rest. Only the numbers tell.
void RequireAllNumbers(const std::map<std::int64_t, std::string>& pieces, const std::string& path)
{
  std::int64_t expected = 0;
  for (const auto& piece : pieces)
  {
    if (piece.first != expected)
    {
      throw Error(
        path, Message("a piece is missing: expected -PE", expected, " beside it, found none"));
    }
    ++expected;
  }
}

/// A piece that is one plane thick has no spacing of its own across that plane.
Uniform CommonLattice(const std::vector<Block>& pieces)
{
  Uniform whole = std::get<Uniform>(pieces.front().mesh);
  for (const Block& piece : pieces)
  {
    const auto& mesh = std::get<Uniform>(piece.mesh);
    for (int axis = 0; axis < 3; ++axis)
    {
      whole.origin[axis] = std::min(whole.origin[axis], mesh.origin[axis]);
      whole.spacing[axis] = mesh.points[axis] > 1 ? mesh.spacing[axis] : whole.spacing[axis];
    }
  }
  return whole;
}

Box PlaceOf(const Uniform& piece, const Uniform& whole, const std::string& path)
{
  Box place;
  for (int axis = 0; axis < 3; ++axis)
  {
    // Origins have only seven digits.
    const double index = (piece.origin[axis] - whole.origin[axis]) / whole.spacing[axis];
    const bool hasSameSpacing =
      piece.points[axis] == 1 || std::abs(piece.spacing[axis] / whole.spacing[axis] - 1) < 1e-4;
    if (!hasSameSpacing || !(index < limits::AxisPoints) ||
      std::abs(index - std::round(index)) > 0.1)
    {
      throw Error(path,
        Message("cannot be joined: expected pieces on one lattice, found another origin or spacing "
                "along ",
          "xyz"[axis]));
    }
    place.begin[axis] = std::llround(index);
    place.end[axis] = place.begin[axis] + piece.points[axis];
  }
  return place;
}

/// Any gap has a lowest corner, whose coordinates are each 0 or the end of some piece.
void RequireNoGap(const std::vector<Box>& places, const Index3& points, const std::string& path)
{
  std::array<std::set<std::int64_t>, 3> starts{ { { 0 }, { 0 }, { 0 } } };
  for (int axis = 0; axis < 3; ++axis)
  {
    for (const Box& place : places)
    {
      starts[axis].insert(place.end[axis] % points[axis]);
    }
  }
  for (const std::int64_t k : starts[2])
  {
    for (const std::int64_t j : starts[1])
    {
      for (const std::int64_t i : starts[0])
      {
        const Box point{ { i, j, k }, { i + 1, j + 1, k + 1 } };
        if (std::none_of(places.begin(), places.end(),
              [&](const Box& place) { return place.Intersection(point).Size() > 0; }))
        {
          throw Error(path,
            Message("a piece is missing: expected pieces that fill a box, found a gap at point ", i,
              ", ", j, ", ", k));
        }
      }
    }
  }
}

bool IsJoinable(const Block& piece, const Block& first)
{
  const auto isAlike = [](const Array& a, const Array& b)
  { return a.centering == Centering::Point && a.width == b.width && a.type == b.type; };
  return std::holds_alternative<Uniform>(piece.mesh) && piece.masks.empty() &&
    std::equal(
      piece.arrays.begin(), piece.arrays.end(), first.arrays.begin(), first.arrays.end(), isAlike);
}

void AddStorages(const Array& piece, const Box& place, Array& whole)
{
  for (Storage storage : piece.storages)
  {
    storage.layout.covers = place;
    whole.storages.push_back(std::move(storage));
  }
}
}

std::vector<FileSet> GatherPieces(const std::vector<std::string>& paths, bool findsOthers)
{
  std::map<std::string, std::map<std::int64_t, std::string>> maps;
  std::set<std::string> folders;
  const auto note = [&](const std::string& path)
  {
    if (const std::optional<PieceName> name = ParsePieceName(path))
    {
      maps[name->map].emplace(name->number, path);
    }
  };
  for (const std::string& path : paths)
  {
    note(path);
    if (!findsOthers || !folders.insert(FolderOf(path)).second)
    {
      continue;
    }
    for (const std::string& name : ListFolder(FolderOf(path)))
    {
      note(FolderOf(path) + name);
    }
  }

  std::vector<FileSet> sets;
  for (const std::string& path : paths)
  {
    const std::optional<PieceName> name = ParsePieceName(path);
    if (name && findsOthers)
    {
      RequireAllNumbers(maps[name->map], path);
    }
    FileSet set;
    for (const auto& piece : name ? std::exchange(maps[name->map], {})
                                  : std::map<std::int64_t, std::string>{ { 0, path } })
    {
      set.paths.push_back(piece.second);
    }
    if (!set.paths.empty())
    {
      sets.push_back(std::move(set));
    }
  }
  return sets;
}

Block JoinPieces(std::vector<Block> pieces, const FileSet& files)
{
  const auto isJoinable = [&](const Block& piece) { return IsJoinable(piece, pieces.front()); };
  if (pieces.size() != files.paths.size() || !std::all_of(pieces.begin(), pieces.end(), isJoinable))
  {
    throw Error(files.paths.front(),
      "cannot be joined: expected pieces that are each one regular grid with the same point "
      "arrays");
  }

  Uniform mesh = CommonLattice(pieces);
  std::vector<Box> places;
  for (std::size_t i = 0; i < pieces.size(); ++i)
  {
    places.push_back(PlaceOf(std::get<Uniform>(pieces[i].mesh), mesh, files.paths[i]));
    for (int axis = 0; axis < 3; ++axis)
    {
      mesh.points[axis] = std::max(mesh.points[axis], places.back().end[axis]);
    }
  }
  RequireNoGap(places, mesh.points, files.paths.front());

  Block whole = pieces.front();
  whole.mesh = mesh;
  for (std::size_t array = 0; array < whole.arrays.size(); ++array)
  {
    whole.arrays[array].storages.clear();
    // Where a plane occurs twice the first piece holds, so it goes in last.
    for (std::size_t i = pieces.size(); i-- > 0;)
    {
      AddStorages(pieces[i].arrays[array], places[i], whole.arrays[array]);
    }
  }
  return whole;
}
}
