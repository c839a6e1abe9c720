// SPDX-License-Identifier: BSD-3-Clause
#include "Model/Frame.h"

#include "Core/Limits.h"
#include "Model/Names.h"

#include <cmath>
#include <set>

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

void AddVectors(Block& block)
{
  if (block.arrays.size() < 3 || std::holds_alternative<Rows>(block.mesh))
  {
    return;
  }
  UniqueNames taken;
  std::set<std::string> used;
  for (const Array& array : block.arrays)
  {
    taken.Take(array.name);
    used.insert(array.components.begin(), array.components.end());
  }
  std::vector<std::string> names;
  for (const Array& array : block.arrays)
  {
    names.push_back(
      array.width == 1 && !array.texts && used.count(array.name) == 0 ? array.name : "");
  }
  for (const VectorName& found : FindVectors(names))
  {
    const Array& first = block.arrays[found.components[0]];
    Array vector;
    static_cast<ArrayInfo&>(vector) = first;
    vector.width = 3;
    for (const std::size_t index : found.components)
    {
      const Array& scalar = block.arrays[index];
      if (scalar.centering != first.centering)
      {
        break;
      }
      for (Storage storage : scalar.storages)
      {
        storage.component = static_cast<int>(vector.components.size());
        vector.storages.push_back(std::move(storage));
      }
      vector.type = scalar.type == vector.type ? vector.type : ScalarType::Float64;
      vector.components.push_back(scalar.name);
    }
    if (vector.components.size() == 3)
    {
      vector.name = taken.Take(found.name);
      block.arrays.push_back(std::move(vector));
    }
  }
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
