// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Statistics_h
#define FieldReaders_Engine_Statistics_h

#include "Engine/Reader.h"

namespace fieldreaders
{
struct ArrayStatistics
{
  /// Without its values.
  DataArray array;
  Centering centering = Centering::Point;
  /// Of its values, or the lengths of its vectors.
  std::optional<std::array<double, 2>> range;
};

struct BlockStatistics
{
  std::string name;
  MeshKind kind = MeshKind::Image;
  std::int64_t points = 0;
  std::int64_t cells = 0;
  std::array<Vector3, 2> bounds = DataSet().Bounds();
  std::vector<ArrayStatistics> arrays;
  std::vector<DataArray> fieldData;
};

/// Reads a step piece by piece, so that its size does not matter.
std::vector<BlockStatistics> StatisticsOf(Reader& reader, Request request, const Job& job);
}

#endif
