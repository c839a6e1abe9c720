// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/AVS/Geometry.h"

#include "Values/ValueReader.h"

#include <cmath>

namespace fieldreaders::avs
{
namespace
{
using Ends = std::vector<std::array<double, 2>>;

/// The coordinate that each index axis runs along, and then the remaining ones.
std::array<int, 3> AxesFor(const Field& field, const Ends& extents)
{
  std::array<int, 3> axes{ 0, 1, 2 };
  const auto hasLength = [&](int axis)
  { return axis < static_cast<int>(extents.size()) && extents[axis][0] != extents[axis][1]; };
  if (field.nspace > field.ndim && std::count_if(axes.begin(), axes.end(), hasLength) == field.ndim)
  {
    std::stable_partition(axes.begin(), axes.end(), hasLength);
  }
  return axes;
}

/// Nothing if the extents are not finite or give no length to an axis of several points.
std::optional<Geometry> UniformWithin(const Field& field, const Ends& extents)
{
  const std::array<int, 3> axes = AxesFor(field, extents);
  Uniform mesh;
  for (int index = 0; index < 3; ++index)
  {
    const int axis = axes[index];
    mesh.points[axis] = field.points[index];
    if (axis >= static_cast<int>(extents.size()))
    {
      continue;
    }
    const auto [first, last] = extents[axis];
    mesh.origin[axis] = first;
    mesh.spacing[axis] =
      mesh.points[axis] == 1 ? 1 : (last - first) / static_cast<double>(mesh.points[axis] - 1);
    if (!std::isfinite(first) || !std::isfinite(last) || mesh.spacing[axis] == 0)
    {
      return std::nullopt;
    }
  }
  return Geometry{ mesh, { Box::Of(mesh.points), axes, {} } };
}

Geometry UniformGeometry(
  const Field& field, const std::vector<Storage>& coordinates, ValueReader& reader)
{
  Ends stored;
  for (const Storage& coordinate : coordinates)
  {
    const std::vector<double> ends = reader.ReadNumbers(coordinate);
    stored.push_back({ ends[0], ends[1] });
  }
  for (const Ends& extents : { stored, field.extents })
  {
    const std::optional<Geometry> geometry =
      extents.empty() ? std::nullopt : UniformWithin(field, extents);
    if (geometry)
    {
      return *geometry;
    }
  }
  return { Uniform{ field.points }, { Box::Of(field.points) } };
}

Rectilinear RectilinearMesh(const std::vector<Storage>& coordinates, ValueReader& reader)
{
  Rectilinear mesh{ { Share({ 0 }), Share({ 0 }), Share({ 0 }) } };
  for (std::size_t axis = 0; axis < coordinates.size(); ++axis)
  {
    mesh.axes[axis] = Share(reader.ReadNumbers(coordinates[axis]));
    if (!IsMonotonic(*mesh.axes[axis]))
    {
      throw Error(coordinates[axis].source->path,
        Message("expected finite, monotonic values for coordinate ", axis + 1,
          ", found some that are not"));
    }
  }
  return mesh;
}

Mesh IrregularMesh(const Field& field, const std::vector<Storage>& coordinates, bool asStructured)
{
  Array positions;
  positions.type = ScalarType::Float32;
  for (const Storage& coordinate : coordinates)
  {
    positions.Append(coordinate);
    positions.type = coordinate.type == ScalarType::Float64 ? coordinate.type : positions.type;
  }
  positions = AsPositions(positions);
  if (asStructured || field.ndim > 1 || field.nspace == 1)
  {
    return Curvilinear{ field.points, positions, !asStructured };
  }
  return Scattered(field.points[0], positions);
}
}

Geometry MakeGeometry(const Field& field, const std::vector<Storage>& coordinates,
  bool irregularAsStructured, Warnings& warnings)
{
  ValueReader reader(&warnings);
  if (field.kind == FieldKind::Uniform)
  {
    return UniformGeometry(field, coordinates, reader);
  }
  return { field.kind == FieldKind::Rectilinear
      ? RectilinearMesh(coordinates, reader)
      : IrregularMesh(field, coordinates, irregularAsStructured),
    { Box::Of(field.points) } };
}

}
