// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Reading/Region.h"

namespace fieldreaders
{
Error RegionWithoutGrid()
{
  return UsageError("Region and Stride need a grid, but this mesh has no axes; set them back to 0 "
                    "-1 0 -1 0 -1 and 1 1 1");
}

Subgrid::Subgrid(const Mesh& mesh, Centering centering, const Region& region)
  : BlockPoints(SampleCounts(mesh, Centering::Point))
{
  if (!IsLattice(mesh))
  {
    throw RegionWithoutGrid();
  }

  const Index3 samples = SampleCounts(mesh, centering);
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    const auto resolved = [&](std::int64_t end) { return end < 0 ? end + samples[axis] : end; };
    const std::int64_t first = resolved(region.ends[2 * axis]);
    const std::int64_t last = resolved(region.ends[2 * axis + 1]);
    if (first < 0 || last < first || last >= samples[axis])
    {
      throw UsageError(Message(
        "the Region is outside the grid or empty: expected a first and a last sample from 0 to ",
        samples[axis] - 1, " along ", "xyz"[axis], ", found ", region.ends[2 * axis], " and ",
        region.ends[2 * axis + 1]));
    }
    const bool closesCells = centering == Centering::Cell && this->BlockPoints[axis] > 1;
    this->Step[axis] = std::min(region.stride[axis], last - first + 1);
    this->PointCounts[axis] = (last - first) / this->Step[axis] + (closesCells ? 2 : 1);
    this->Covered.begin[axis] = first;
    this->Covered.end[axis] =
      closesCells ? last + 2 : first + (this->PointCounts[axis] - 1) * this->Step[axis] + 1;
  }
}

Selection Subgrid::InBlock(Centering centering, const Box& own) const
{
  const Index3 cells = CellsBetween(this->BlockPoints);
  Box box;
  for (int axis = 0; axis < 3; ++axis)
  {
    box.begin[axis] = this->Covered.begin[axis] + own.begin[axis] * this->Step[axis];
    // A last plane of points takes the cells before it.
    box.begin[axis] =
      centering == Centering::Cell ? std::min(box.begin[axis], cells[axis] - 1) : box.begin[axis];
    box.end[axis] = box.begin[axis] + (own.Length(axis) - 1) * this->Step[axis] + 1;
  }
  return { box, this->Step };
}

double Subgrid::MeanStep(int axis) const
{
  if (this->PointCounts[axis] == 1)
  {
    return static_cast<double>(this->Step[axis]);
  }
  return static_cast<double>(this->Covered.Length(axis) - 1) /
    static_cast<double>(this->PointCounts[axis] - 1);
}

Vector3 Subgrid::SampleSpacing() const
{
  Vector3 spacing{};
  for (int axis = 0; axis < 3; ++axis)
  {
    spacing[axis] = static_cast<double>(this->Step[axis]) / this->MeanStep(axis);
  }
  return spacing;
}

Uniform Subgrid::Within(const Uniform& mesh) const
{
  Uniform part{ this->PointCounts, mesh.origin, mesh.spacing };
  for (int axis = 0; axis < 3; ++axis)
  {
    part.origin[axis] += static_cast<double>(this->Covered.begin[axis]) * mesh.spacing[axis];
    part.spacing[axis] *= this->MeanStep(axis);
  }
  return part;
}
}
