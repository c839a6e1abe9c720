// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Reading_Subset_h
#define FieldReaders_Engine_Reading_Subset_h

#include "Engine/Reading/Piece.h"
#include "Model/DataSet.h"

// Parts of unstructured grids whose cells have one shape.
namespace fieldreaders
{
DataSetAttributes PickAttributes(
  const DataSetAttributes& samples, const std::vector<std::int64_t>& kept, const Job& job);

/// Numbers from 0 the points that occur in `corners` or are `alsoKept`, and gives what they were.
std::vector<std::int64_t> Renumber(
  const DataArray& corners, const std::vector<std::int64_t>& alsoKept = {});

/// A piece's share of the cells, with its layers of ghost cells and only the points that they use.
DataSet PieceWithGhosts(const DataSet& whole, const Piece& piece, const Job& job);

/// An unstructured grid of the cells that are not hidden. `data` may be an image too.
DataSet WithoutHiddenCells(DataSet data, const Job& job);
}

#endif
