// SPDX-License-Identifier: BSD-3-Clause
#include "Pipeline/Voxels.h"

#include "Core/Memory.h"
#include "Pipeline/Cells.h"

#include <vtkCellData.h>
#include <vtkPointData.h>
#include <vtkUnsignedCharArray.h>
#include <vtkUnstructuredGrid.h>

#include <cmath>
#include <unordered_map>

namespace fieldreaders
{
namespace
{
struct PlaceHash
{
  std::size_t operator()(const Vector3& place) const
  {
    const std::hash<double> hash;
    return (hash(place[0]) * 31 + hash(place[1])) * 31 + hash(place[2]);
  }
};

/// The samples that are shown and lie somewhere.
std::vector<vtkIdType> KeptSamples(vtkDataSet* samples)
{
  vtkUnsignedCharArray* ghosts = samples->GetPointGhostArray();
  std::vector<vtkIdType> kept;
  for (vtkIdType i = 0; i < samples->GetNumberOfPoints(); ++i)
  {
    const double* centre = samples->GetPoint(i);
    if ((ghosts == nullptr || ghosts->GetValue(i) == 0) &&
      std::isfinite(centre[0] + centre[1] + centre[2]))
    {
      kept.push_back(i);
    }
  }
  return kept;
}

void AddBoxes(vtkDataSet* samples, const std::vector<vtkIdType>& kept, const Vector3& size,
  vtkUnstructuredGrid* grid)
{
  constexpr std::array<Vector3, 8> signs{ { { -1, -1, -1 }, { 1, -1, -1 }, { 1, 1, -1 },
    { -1, 1, -1 }, { -1, -1, 1 }, { 1, -1, 1 }, { 1, 1, 1 }, { -1, 1, 1 } } };
  // Corners that are nearer than this share of a box are one: files round their positions.
  constexpr double tolerance = 1.0 / 32;
  constexpr std::uint64_t bytesPerBox = 256;
  RequireMemory(kept.size() * bytesPerBox);

  const vtkNew<vtkPoints> points;
  points->SetDataTypeToDouble();
  const DataArrayPtr corners = NewArray(ScalarType::Int64, 8, kept.size());
  auto* next = ValuesOf<long long>(corners);
  std::unordered_map<Vector3, vtkIdType, PlaceHash> known(2 * kept.size());
  Vector3 anchor{};
  for (const vtkIdType sample : kept)
  {
    Vector3 centre{};
    samples->GetPoint(sample, centre.data());
    anchor = known.empty() ? centre : anchor;
    for (const Vector3& sign : signs)
    {
      Vector3 corner{};
      Vector3 place{};
      for (int axis = 0; axis < 3; ++axis)
      {
        corner[axis] = centre[axis] + sign[axis] * size[axis] / 2;
        place[axis] = std::round((corner[axis] - anchor[axis]) / size[axis] / tolerance);
      }
      const auto [entry, isNew] = known.try_emplace(place, points->GetNumberOfPoints());
      if (isNew)
      {
        points->InsertNextPoint(corner.data());
      }
      *next++ = entry->second;
    }
  }
  grid->SetPoints(points);
  SetCells(grid, CellShape::Hexahedron, corners);
}
}

DataSetPtr MakeVoxels(vtkDataSet* samples, const Vector3& size)
{
  const std::vector<vtkIdType> kept = KeptSamples(samples);
  const auto grid = vtkSmartPointer<vtkUnstructuredGrid>::New();
  AddBoxes(samples, kept, size, grid);
  grid->SetFieldData(samples->GetFieldData());
  vtkPointData* values = samples->GetPointData();
  for (int i = 0; i < values->GetNumberOfArrays(); ++i)
  {
    if (values->GetArray(i) == samples->GetPointGhostArray())
    {
      continue;
    }
    const int index = grid->GetCellData()->AddArray(Picked(values->GetArray(i), kept));
    if (values->IsArrayAnAttribute(i) >= 0)
    {
      grid->GetCellData()->SetActiveAttribute(index, values->IsArrayAnAttribute(i));
    }
  }
  return grid;
}
}
