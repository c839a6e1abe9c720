// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OVF/Geometry.h"

#include "Core/Limits.h"
#include "Core/Text/Strings.h"

#include <cmath>

namespace fieldreaders::ovf
{
namespace
{
std::string Key(int axis, const char* name)
{
  return Message("xyz"[axis], name);
}

double Length(const Header& header, int axis, const char* name, const LengthScale& scale)
{
  return scale.Apply(header.Number(Key(axis, name)).value_or(0));
}

/// Gives the steps that are 0 the smallest size of the others, or else `fallback`.
Vector3 WithoutZeros(Vector3 steps, double fallback)
{
  double smallest = 0;
  for (const double step : steps)
  {
    if (step != 0 && (smallest == 0 || std::abs(step) < smallest))
    {
      smallest = std::abs(step);
    }
  }
  std::replace(steps.begin(), steps.end(), 0.0, smallest == 0 ? fallback : smallest);
  return steps;
}
}

bool IsIrregular(const Header& header)
{
  const std::string type = Squeezed(header.Text("meshtype"));
  if (type.empty())
  {
    return header.Has("pointcount") && !header.Has("xnodes");
  }
  if (type != "rectangular" && type != "irregular")
  {
    throw header.ErrorAt("meshtype",
      Message(
        "expected the meshtype rectangular or irregular, found ", Quoted(header.Text("meshtype"))));
  }
  return type == "irregular";
}

Index3 CountSamples(const Header& header)
{
  if (IsIrregular(header))
  {
    return { header.Count("pointcount"), 1, 1 };
  }
  Index3 nodes{};
  for (int axis = 0; axis < 3; ++axis)
  {
    const std::string key = Key(axis, "nodes");
    nodes[axis] = header.Count(key);
    if (nodes[axis] >= limits::AxisPoints)
    {
      throw header.ErrorAt(key,
        Message("too many nodes: expected ", key, " below the limit of ", limits::AxisPoints,
          ", found ", Quoted(header.Text(key))));
    }
  }
  return nodes;
}

Uniform RectangularMesh(const Header& header, const LengthScale& scale, Centering centering)
{
  Uniform mesh;
  mesh.points = CountSamples(header);
  for (int axis = 0; axis < 3; ++axis)
  {
    mesh.spacing[axis] = Length(header, axis, "stepsize", scale);
    if (mesh.spacing[axis] == 0)
    {
      const double extent = Length(header, axis, "max", scale) - Length(header, axis, "min", scale);
      mesh.spacing[axis] = std::max(extent / static_cast<double>(mesh.points[axis]), 0.0);
    }
  }
  mesh.spacing = WithoutZeros(mesh.spacing, scale.Apply(1));
  for (int axis = 0; axis < 3; ++axis)
  {
    const double half = mesh.spacing[axis] / 2;
    const double center = header.Has(Key(axis, "base"))
      ? Length(header, axis, "base", scale)
      : Length(header, axis, half < 0 ? "max" : "min", scale) + half;
    mesh.origin[axis] = centering == Centering::Cell ? center - half : center;
    mesh.points[axis] += centering == Centering::Cell ? 1 : 0;
  }
  return mesh;
}

std::optional<Vector3> VoxelSize(const Header& header, const LengthScale& scale)
{
  Vector3 size{};
  for (int axis = 0; axis < 3; ++axis)
  {
    size[axis] = std::abs(Length(header, axis, "stepsize", scale));
  }
  return size == Vector3{} ? std::nullopt : std::optional(WithoutZeros(size, 0));
}
}
