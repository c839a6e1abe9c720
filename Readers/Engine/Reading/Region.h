// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Reading_Region_h
#define FieldReaders_Engine_Reading_Region_h

#include "Model/Frame.h"

namespace fieldreaders
{
/// The samples of a grid that a user wants.
struct Region
{
  /// The first and the last along x, y and z. Negative ones count from the end.
  std::array<std::int64_t, 6> ends{ 0, -1, 0, -1, 0, -1 };
  Index3 stride{ 1, 1, 1 };

  bool IsWhole() const { return ends == Region().ends && stride == Region().stride; }
};

Error RegionWithoutGrid();

/// The smaller lattice that a region makes of a block. Points keep their places. Cells grow to
/// cover those that are skipped, and together keep the length of the region.
class Subgrid
{
public:
  /// The region counts the samples of `centering`. Throws unless it lies in the mesh's grid.
  Subgrid(const Mesh& mesh, Centering centering, const Region& region);

  /// Along each of its axes.
  const Index3& Points() const { return this->PointCounts; }

  /// Which of the block's points or cells some of its own are. The points that close a last, grown
  /// cell may lie beyond PointsCovered.
  Selection InBlock(Centering centering, const Box& own) const;

  /// The block's points from the first to the last that it has.
  const Box& PointsCovered() const { return this->Covered; }

  /// Its cells share their length evenly. Each still holds the cell whose values it has.
  Uniform Within(const Uniform& mesh) const;
  /// The distance between the samples of a uniform mesh, as a multiple of the spacing of Within.
  Vector3 SampleSpacing() const;

private:
  /// How many of the block's steps one of its own spans, on average.
  double MeanStep(int axis) const;

  Index3 BlockPoints;
  Index3 PointCounts{};
  Box Covered;
  Index3 Step{};
};
}

#endif
