// SPDX-License-Identifier: BSD-3-Clause
#include "Model/Frame.h"

#include "Core/Limits.h"

#include <cmath>

namespace fieldreaders
{
namespace
{
void Mirror(Array& array, const Mesh& mesh, int axis)
{
  const std::int64_t count = SampleCounts(mesh, array.centering)[axis];
  for (Storage& storage : array.storages)
  {
    Box& covers = storage.layout.covers;
    const std::int64_t begin = count - covers.end[axis];
    covers.end[axis] = count - covers.begin[axis];
    covers.begin[axis] = begin;
    storage.layout.reversed[axis] = !storage.layout.reversed[axis];
  }
}

bool Descends(const Mesh& mesh, int axis)
{
  if (const auto* uniform = std::get_if<Uniform>(&mesh))
  {
    return uniform->spacing[axis] < 0;
  }
  const auto* rectilinear = std::get_if<Rectilinear>(&mesh);
  return rectilinear != nullptr &&
    rectilinear->axes[axis]->front() > rectilinear->axes[axis]->back();
}

void CheckGeometry(const Uniform& mesh, const std::string& path)
{
  for (int axis = 0; axis < 3; ++axis)
  {
    const double end =
      mesh.origin[axis] + mesh.spacing[axis] * static_cast<double>(mesh.points[axis]);
    if (!std::isfinite(end) || mesh.spacing[axis] == 0)
    {
      throw Error(path,
        Message("expected a finite origin and a finite spacing other than 0 along ", "xyz"[axis],
          ", found origin ", mesh.origin[axis], " and spacing ", mesh.spacing[axis]));
    }
  }
}

template <class Value>
std::optional<Value> FirstValueOf(const std::vector<FieldEntry>& entries, std::string_view name)
{
  for (const FieldEntry& entry : entries)
  {
    const auto* values = std::get_if<std::vector<Value>>(&entry.values);
    if (entry.name == name && values != nullptr && !values->empty())
    {
      return values->front();
    }
  }
  return std::nullopt;
}
}

std::optional<double> Block::FieldNumber(std::string_view entry) const
{
  return FirstValueOf<double>(fieldData, entry);
}

std::string Block::FieldText(std::string_view entry) const
{
  return FirstValueOf<std::string>(fieldData, entry).value_or("");
}

Centering Block::SampleCentering() const
{
  const auto areOnCells = [](const std::vector<Array>& list)
  {
    return std::all_of(list.begin(), list.end(),
      [](const Array& array) { return array.centering == Centering::Cell; });
  };
  return !arrays.empty() && areOnCells(arrays) && areOnCells(masks) ? Centering::Cell
                                                                    : Centering::Point;
}

void ReverseAxis(Block& block, int axis)
{
  for (std::vector<Array>* arrays : { &block.arrays, &block.masks })
  {
    for (Array& array : *arrays)
    {
      Mirror(array, block.mesh, axis);
    }
  }
  if (auto* uniform = std::get_if<Uniform>(&block.mesh))
  {
    uniform->origin[axis] +=
      uniform->spacing[axis] * static_cast<double>(uniform->points[axis] - 1);
    uniform->spacing[axis] = -uniform->spacing[axis];
  }
  else if (auto* rectilinear = std::get_if<Rectilinear>(&block.mesh))
  {
    SharedNumbers& coordinates = rectilinear->axes[axis];
    coordinates = Share({ coordinates->rbegin(), coordinates->rend() });
  }
  else
  {
    Mirror(std::get<Curvilinear>(block.mesh).positions, block.mesh, axis);
  }
}

void MakeAscending(Block& block)
{
  for (int axis = 0; axis < 3; ++axis)
  {
    if (Descends(block.mesh, axis))
    {
      ReverseAxis(block, axis);
    }
  }
}

void CheckBlock(const Block& block, const std::string& path)
{
  const Index3 points = SampleCounts(block.mesh, Centering::Point);
  const std::int64_t longest = *std::max_element(points.begin(), points.end());
  if (IsLattice(block.mesh) && longest > limits::AxisPoints)
  {
    throw Error(path,
      Message(
        "too many points along one axis: the limit is ", limits::AxisPoints, ", found ", longest));
  }
  // Hosts search a data set's arrays for each one that is added, so many more would be a hang.
  const auto stored = std::count_if(block.arrays.begin(), block.arrays.end(),
    [](const Array& array) { return array.components.empty(); });
  if (stored > limits::Components)
  {
    throw Error(path,
      Message(
        "too many arrays on one mesh: the limit is ", limits::Components, ", found ", stored));
  }
  int width = 8; // Room for positions and corners.
  for (const Array& array : block.arrays)
  {
    width = std::max(width, array.width);
  }
  const std::uint64_t samples =
    std::max(Product(points), Product(SampleCounts(block.mesh, Centering::Cell)));
  if (SaturatingProduct(samples, width) > limits::ArrayValues)
  {
    throw Error(path,
      Message(
        "too many samples: ", Amount(samples), " exceed the limit of 2^59 values in an array"));
  }
  if (const auto* uniform = std::get_if<Uniform>(&block.mesh))
  {
    CheckGeometry(*uniform, path);
  }
}
}
