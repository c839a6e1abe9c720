// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Writing/Maps.h"

#include "Core/Limits.h"
#include "Engine/Writing/MapPieces.h"
#include "Model/Frame.h"

#include <cmath>

namespace fieldreaders
{
namespace
{
void RequireUprightImage(const DataSet& data)
{
  if (data.kind == MeshKind::Table)
  {
    throw UsageError("expected an image, found a table; save it as CSV, or use Table To Points and "
                     "Resample To Image");
  }
  const auto isPositive = [](double step) { return step > 0 && std::isfinite(step); };
  if (data.kind != MeshKind::Image || data.direction != DataSet().direction ||
    !std::all_of(data.spacing.begin(), data.spacing.end(), isPositive))
  {
    throw UsageError(Message("expected an image whose axes are x, y and z, found ",
      data.kind == MeshKind::Image ? "one that is turned or mirrored" : "another kind of mesh",
      "; Resample To Image makes one"));
  }
}

PlacedArray ChooseArray(const DataSet& data, int width, const Options& options)
{
  const auto fits = [&](const DataArray& array)
  {
    return !array.texts && array.width <= limits::Components &&
      (width == 0 || array.width == width);
  };
  const std::string advice = width == 0 ? "" : "; Calculator makes one of a component or a length";
  if (const std::string wanted = options.Text(options::Array); !wanted.empty())
  {
    const std::optional<PlacedArray> named =
      FindArray(data, wanted, options.IsOn(options::PrefersCells));
    if (!named || !fits(named->array))
    {
      throw UsageError(named
          ? Message("expected an array of numbers", width == 0 ? "" : " with one component",
              ", found ", Quoted(wanted), " with ", named->array.width, advice)
          : Message("there is no array ", Quoted(wanted)));
    }
    return *named;
  }

  const std::optional<std::string> read = data.FieldText(fieldnames::FileArray);
  const bool hasWheel = FindArray(data, derived::ColorWheel, true).has_value();
  const auto suits = [&](const DataArray& array)
  {
    const std::string& name = array.name;
    return fits(array) &&
      (name == read ||
        !(derived::IsColor(name) || name == derived::InPlaneAngle || name == derived::PolarAngle ||
          (name == derived::UnitVector && hasWheel)));
  };
  std::optional<PlacedArray> found =
    FindArray(data, [&](const DataArray& array) { return suits(array) && array.name == read; });
  for (const ArrayUse use : { ArrayUse::Vectors, ArrayUse::Scalars })
  {
    found = found
      ? found
      : FindArray(data, [&](const DataArray& array) { return suits(array) && array.use == use; });
  }
  if (found)
  {
    return *found;
  }
  std::vector<std::string> names;
  FindArray(data,
    [&](const DataArray& array)
    {
      names.resize(names.size() + (suits(array) ? 1 : 0), array.name);
      return false;
    });
  if (names.size() != 1)
  {
    throw UsageError(names.empty()
        ? Message("expected an array of numbers", width == 0 ? "" : " with one component",
            ", found none", advice)
        : Message("several arrays would do, such as ", Quoted(names[0]), " and ", Quoted(names[1]),
            "; set Array"));
  }
  return FindArray(data, suits).value();
}

Map MapOfPiece(const DataSet& data, const PlacedArray& chosen)
{
  const Box indices = data.Indices(chosen.centering);
  Map map{ indices.Lengths(), {}, data.spacing, chosen.array, flags::Hidden(chosen.centering),
    data.On(chosen.centering).flags, std::nullopt, {} };
  for (int axis = 0; axis < 3; ++axis)
  {
    const bool isCentered = chosen.centering == Centering::Cell && data.extent.Length(axis) > 1;
    map.first[axis] = data.origin[axis] +
      data.spacing[axis] * (static_cast<double>(indices.begin[axis]) + (isCentered ? 0.5 : 0));
  }
  map.notes.fieldData = data.fieldData;
  return map;
}
}

std::optional<Map> MapOf(
  const DataSet& data, const WriterInfo& writer, const Options& options, const Job& job)
{
  const bool hasPoints = data.Count(Centering::Point) > 0;
  const bool isAllEmpty = job.ranks.Sum({ hasPoints ? 1.0 : 0.0 }).front() == 0;
  std::optional<Map> piece;
  Box own;
  job.ranks.ShareErrors(
    [&]
    {
      if (isAllEmpty && job.ranks.index == 0)
      {
        throw UsageError("expected an image, found no data");
      }
      if (hasPoints)
      {
        RequireUprightImage(data);
        const PlacedArray chosen = ChooseArray(data, writer.width, options);
        piece = MapOfPiece(data, chosen);
        own = data.Indices(chosen.centering);
      }
    });
  return job.ranks.count == 1 ? piece : JoinPieces(piece, own, job);
}
}
