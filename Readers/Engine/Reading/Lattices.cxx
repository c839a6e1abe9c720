// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Reading/Lattices.h"

#include "Engine/Reading/ArrayReading.h"
#include "Engine/Reading/Cells.h"
#include "Values/StridedCopy.h"

#include <utility>

namespace fieldreaders
{
namespace
{
/// Reads the given points of a subgrid, and the cells between them.
class LatticeReader
{
public:
  LatticeReader(const Subgrid& grid, const Box& points, bool wantsRanges, const Job& job)
    : Grid(grid)
    , Points(grid.InBlock(Centering::Point, points))
    , Cells(grid.InBlock(Centering::Cell, CellsWithin(points, grid.Points())))
    , WantsRanges(wantsRanges)
    , Work(job)
  {
  }

  void ReadAlongAxes(const Block& block, DataSet& data) const
  {
    if (const auto* uniform = std::get_if<Uniform>(&block.mesh))
    {
      const Uniform part = this->Grid.Within(*uniform);
      data.origin = part.origin;
      data.spacing = part.spacing;
      if (const Vector3 apart = this->Grid.SampleSpacing(); apart != Vector3{ 1, 1, 1 })
      {
        data.fieldData.push_back(
          this->Work.NewNumbers(SampleSpacingInCells, { apart.begin(), apart.end() }, 3));
      }
    }
    const auto* rectilinear = std::get_if<Rectilinear>(&block.mesh);
    for (int axis = 0; rectilinear != nullptr && axis < 3; ++axis)
    {
      const std::vector<double>& all = *rectilinear->axes[axis];
      data.axes[axis] = this->Work.NewArray(ScalarType::Float64, 1, this->Points.Count(axis));
      for (std::int64_t i = 0; i < data.axes[axis].count; ++i)
      {
        data.axes[axis].Values<double>()[i] =
          all[std::min(this->Points.At({ i, i, i })[axis], this->LastPlane(axis))];
      }
    }
    BlockValues(block, nullptr, this->Points, this->Cells, this->WantsRanges, this->Work)
      .AddTo(data, this->Work);
  }

  void ReadCurvilinear(Block block, DataSet& data) const
  {
    const auto& mesh = std::get<Curvilinear>(block.mesh);
    BlockValues values = this->ReadWithPositions(block, data);
    // A part goes by one corner of the whole lattice, so that all parts agree.
    const Box corner = Box::Of({ 64, 64, 64 }).Intersection(Box::Of(mesh.points));
    const bool isLeftHanded = this->Points == Selection(Box::Of(mesh.points))
      ? IsLeftHanded(mesh.points, data.positions)
      : IsLeftHanded(
          corner.Lengths(), ReadArrays({ { &mesh.positions, corner } }, false, Job()).front());
    if (mesh.listsCells)
    {
      SetLatticeCells(data, this->Points.Counts(),
        isLeftHanded && Product(Offset(this->Points.Counts(), { 1, 1, 1 })) > 0, this->Work);
    }
    else if (isLeftHanded)
    {
      ReverseAxis(block, 0);
      values = this->ReadWithPositions(block, data);
    }
    values.AddTo(data, this->Work);
  }

private:
  std::int64_t LastPlane(int axis) const { return this->Grid.PointsCovered().end[axis] - 1; }

  BlockValues ReadWithPositions(const Block& block, DataSet& data) const
  {
    const auto& mesh = std::get<Curvilinear>(block.mesh);
    const Box within = this->Points.NumbersIn(this->Grid.PointsCovered());
    const bool areAllWithin = within.Size() == this->Points.Size();
    BlockValues values(block, areAllWithin ? &mesh.positions : nullptr, this->Points, this->Cells,
      this->WantsRanges, this->Work);
    data.positions = areAllWithin ? values.Positions() : this->ReadWithLastPlanes(mesh, within);
    return values;
  }

  /// The region's last plane stands in for one that would lie beyond it.
  DataArray ReadWithLastPlanes(const Curvilinear& mesh, const Box& within) const
  {
    const Index3 counts = this->Points.Counts();
    DataArray positions = this->Work.NewArray(mesh.positions.type, 3, Product(counts));
    ForEachIndex(Box::Of({ 2, 2, 2 }),
      [&](const Index3& isLast)
      {
        Box numbers = within;
        Selection part = this->Points.Part(within);
        for (int axis = 0; axis < 3; ++axis)
        {
          if (isLast[axis] != 0)
          {
            numbers.begin[axis] = std::exchange(numbers.end[axis], counts[axis]);
            part.box.begin[axis] = this->LastPlane(axis);
            part.box.end[axis] = this->LastPlane(axis) + 1;
          }
        }
        if (numbers.Size() == 0)
        {
          return;
        }
        const Index3 lengths = numbers.Lengths();
        const Loops loops{ { { 3, 1, 1 }, { lengths[0], 3, 3 },
          { lengths[1], 3 * lengths[0], 3 * counts[0] },
          { lengths[2], 3 * lengths[0] * lengths[1], 3 * counts[0] * counts[1] } } };
        CopyStrided(ReadArrays({ { &mesh.positions, part } }, false, Job()).front().buffer->data,
          positions.Values<char>() + 3 * FlatIndex(numbers.begin, counts) * SizeOf(positions.type),
          loops, { positions.type, positions.type });
      });
    return positions;
  }

  const Subgrid& Grid;
  Selection Points;
  Selection Cells;
  bool WantsRanges;
  const Job& Work;
};

void FlagGhosts(DataSet& data, const Box& ownPoints, const Job& job)
{
  const Index3 whole = data.wholeExtent.Lengths();
  for (const Centering centering : { Centering::Point, Centering::Cell })
  {
    const auto indicesOf = [&](const Box& points)
    { return centering == Centering::Cell ? CellsWithin(points, whole) : points; };
    const Box own = indicesOf(ownPoints);
    std::uint8_t* next = data.Flags(centering, job);
    ForEachIndex(indicesOf(data.extent),
      [&](const Index3& index) { *next++ |= own.Contains(index) ? 0 : flags::Duplicate; });
  }
}
}

DataSet ReadLattice(const Block& block, const BlockRequest& request, const Job& job)
{
  const Subgrid grid(block.mesh, request.sampleCentering, request.region);
  const Piece& piece = request.piece;
  DataSet data;
  data.kind = KindOf(block.mesh);
  data.wholeExtent = Box::Of(grid.Points());
  const Box points = piece.points ? piece.points->Intersection(data.wholeExtent)
                                  : piece.ShareOf(grid.Points(), piece.ghostLevels);
  if (points.Size() == 0)
  {
    return data;
  }

  data.extent = points;
  const LatticeReader reader(grid, points, request.wantsRanges, job);
  if (std::holds_alternative<Curvilinear>(block.mesh))
  {
    reader.ReadCurvilinear(block, data);
  }
  else
  {
    reader.ReadAlongAxes(block, data);
  }
  if (!piece.points && piece.HasGhosts())
  {
    FlagGhosts(data, piece.ShareOf(grid.Points(), 0), job);
  }
  return data;
}
}
