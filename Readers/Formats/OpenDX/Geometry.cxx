// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/Geometry.h"

#include "Core/Limits.h"
#include "Core/System/Memory.h"
#include "Core/Text/Strings.h"
#include "Formats/OpenDX/Items.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace fieldreaders::dx
{
namespace
{
using Counts = std::vector<std::int64_t>;

Counts WithoutOnes(Counts counts)
{
  counts.erase(std::remove(counts.begin(), counts.end(), 1), counts.end());
  return counts;
}

std::string Spelled(const Counts& counts)
{
  std::string text;
  for (const std::int64_t count : counts)
  {
    text += Message(text.empty() ? "" : " x ", count);
  }
  return text;
}

Array PositionsOf(const Object& positions, const Layout& layout)
{
  Array coordinates = ItemsOf(positions, layout);
  if (coordinates.width > 3)
  {
    throw positions.ErrorAt(
      Message("expected positions of at most three dimensions, found ", coordinates.width));
  }
  return AsPositions(std::move(coordinates));
}

/// How far a term's items lie from its first along each axis.
Vector3 ReachOf(const Term& term)
{
  Vector3 reach{};
  for (std::size_t axis = 0; axis < std::min<std::size_t>(term.origin.size(), 3); ++axis)
  {
    reach[axis] = std::abs(term.delta[axis]);
    for (std::int64_t i = 1; term.listed && i < term.count; ++i)
    {
      reach[axis] = std::max(reach[axis], std::abs(term.At(i, axis) - term.At(0, axis)));
    }
  }
  return reach;
}

/// The term that runs along each axis, if each term of several items has an axis to itself.
std::optional<std::array<const Term*, 3>> TermsByAxis(const std::vector<Term>& terms)
{
  std::array<const Term*, 3> byAxis{};
  for (const Term& term : terms)
  {
    if (term.count == 1)
    {
      continue;
    }
    const Vector3 reach = ReachOf(term);
    const auto* longest = std::max_element(reach.begin(), reach.end());
    const auto counts = [&](double length) { return length > 0 && length >= 1e-9 * *longest; };
    if (std::count_if(reach.begin(), reach.end(), counts) != 1 ||
      std::exchange(byAxis[longest - reach.begin()], &term) != nullptr)
    {
      return std::nullopt;
    }
  }
  return byAxis;
}

/// Where the other terms put the items of `own`.
double OffsetAlong(int axis, const std::vector<Term>& terms, const Term* own)
{
  double offset = 0;
  for (const Term& term : terms)
  {
    offset += &term == own ? 0 : term.At(0, axis);
  }
  return offset;
}

std::optional<Geometry> AlongAxes(const std::vector<Term>& terms, bool isRegular)
{
  const std::optional<std::array<const Term*, 3>> byAxis = TermsByAxis(terms);
  if (!byAxis)
  {
    return std::nullopt;
  }
  Uniform uniform;
  Rectilinear rectilinear;
  for (int axis = 0; axis < 3; ++axis)
  {
    const Term flat{ 1, { 0, 0, 0 }, { 1, 1, 1 }, nullptr };
    const Term& term = (*byAxis)[axis] != nullptr ? *(*byAxis)[axis] : flat;
    const double offset = OffsetAlong(axis, terms, &term);
    uniform.points[axis] = term.count;
    uniform.origin[axis] = offset + term.At(0, axis);
    uniform.spacing[axis] = term.delta[axis];
    if (isRegular)
    {
      continue;
    }
    RequireMemory(SaturatingProduct(term.count, sizeof(double)));
    std::vector<double> coordinates(term.count);
    for (std::int64_t i = 0; i < term.count; ++i)
    {
      coordinates[i] = offset + term.At(i, axis);
    }
    if (!IsMonotonic(coordinates))
    {
      return std::nullopt;
    }
    rectilinear.axes[axis] = Share(std::move(coordinates));
  }
  Geometry geometry{ isRegular ? Mesh(uniform) : Mesh(rectilinear) };
  const auto placeOf = [&](int axis)
  { return (*byAxis)[axis] == nullptr ? -1 : (*byAxis)[axis] - terms.data(); };
  std::stable_sort(geometry.axes.begin(), geometry.axes.end(),
    [&](int a, int b) { return placeOf(a) > placeOf(b); });
  return geometry;
}

Geometry Lattice(const Object& positions, Counts counts)
{
  counts = counts.size() > 3 ? WithoutOnes(counts) : counts;
  if (counts.size() > 3)
  {
    throw positions.ErrorAt(Message("expected at most three dimensions, found ", counts.size()));
  }
  Curvilinear mesh;
  std::copy(counts.begin(), counts.end(), mesh.points.begin());
  const std::array<int, 3> lastIndexFastest{ 2, 1, 0 };
  mesh.positions = PositionsOf(positions, { Box::Of(mesh.points), lastIndexFastest, {} });
  return { mesh, lastIndexFastest };
}

Unstructured Cloud(const Object& positions)
{
  const auto points = static_cast<std::int64_t>(positions.Items());
  return Scattered(points, PositionsOf(positions, { Box::Range(0, points) }));
}

Unstructured ListedCells(const Object& positions, const Object& connections)
{
  const std::string type = connections.Attribute("element type");
  const std::optional<CellShape> shape = Lookup<CellShape>(Lower(type),
    { { "lines", CellShape::Line }, { "triangles", CellShape::Triangle },
      { "quads", CellShape::Quad }, { "tetrahedra", CellShape::Tetrahedron },
      { "cubes", CellShape::Hexahedron } });
  if (!shape || !connections.HoldsNumbers())
  {
    throw connections.ErrorAt(
      Message("expected connections with the element type lines, triangles, "
              "quads, tetrahedra or cubes, found ",
        type.empty() ? "none" : Quoted(type)));
  }
  Unstructured mesh = Cloud(positions);
  mesh.shape = *shape;
  mesh.cells = static_cast<std::int64_t>(std::min(connections.Items(), limits::ArrayValues));
  mesh.connections = ItemsOf(connections, { Box::Range(0, mesh.cells) });
  if (mesh.connections->width != CornersOf(mesh.shape))
  {
    throw connections.ErrorAt(Message("expected shape ", CornersOf(mesh.shape), " for ", type,
      ", found ", mesh.connections->width));
  }
  return mesh;
}

void CheckTerms(const Object& positions, const std::vector<Term>& terms)
{
  for (const Term& term : terms)
  {
    if (term.origin.size() > 3)
    {
      throw positions.ErrorAt(
        Message("expected positions of at most three dimensions, found ", term.origin.size()));
    }
    if (!term.listed && term.count > 1 && ReachOf(term) == Vector3{})
    {
      throw positions.ErrorAt(
        Message("expected a delta other than zero for an axis of ", term.count, " points"));
    }
  }
}
}

Geometry MakeGeometry(const Object& positions, const Object* connections)
{
  if (!positions.HoldsNumbers() || positions.Items() == 0)
  {
    throw positions.ErrorAt("expected a count of at least 1 position, found none");
  }
  if (positions.Items() > limits::ArrayValues)
  {
    throw positions.ErrorAt(Message("too many points: ", Amount(positions.Items()),
      " exceed the limit of 2^59 values in an array"));
  }
  const Grid* grid = connections != nullptr ? connections->As<Grid>() : nullptr;
  if (connections != nullptr && grid == nullptr)
  {
    return { ListedCells(positions, *connections) };
  }

  const std::vector<Term> terms =
    positions.As<Stored>() != nullptr ? std::vector<Term>() : TermsOf(positions);
  CheckTerms(positions, terms);
  const bool isRegular = !terms.empty() &&
    std::none_of(
      terms.begin(), terms.end(), [](const Term& term) { return term.listed != nullptr; });
  if (grid == nullptr && !isRegular)
  {
    return { Cloud(positions) };
  }

  Counts counts(terms.size());
  std::transform(
    terms.begin(), terms.end(), counts.begin(), [](const Term& term) { return term.count; });
  const bool countsAgree =
    grid == nullptr || (!terms.empty() && WithoutOnes(counts) == WithoutOnes(grid->counts));
  if (!countsAgree && (isRegular || connections->Items() != positions.Items()))
  {
    throw connections->ErrorAt(Message("expected counts that match the ",
      terms.empty() ? Amount(positions.Items()) : Spelled(counts),
      " positions, found connections of ", Spelled(grid->counts)));
  }
  const std::optional<Geometry> alongAxes =
    countsAgree ? AlongAxes(terms, isRegular) : std::nullopt;
  return alongAxes ? *alongAxes : Lattice(positions, grid != nullptr ? grid->counts : counts);
}
}
