// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Display/Profile.h"

namespace fieldreaders
{
void AddPositionColumn(DataSet& data, const Job& job)
{
  const Index3 counts = data.wholeExtent.Lengths();
  if (!IsStructured(data.kind) || data.positions || data.points.arrays.empty() ||
    std::count(counts.begin(), counts.end(), 1) != 2 ||
    FindArray(data.points.arrays, PositionColumn) != nullptr)
  {
    return;
  }
  const auto axis = std::max_element(counts.begin(), counts.end()) - counts.begin();
  std::vector<double> positions(data.Count(Centering::Point));
  for (std::size_t point = 0; point < positions.size(); ++point)
  {
    positions[point] = data.PointAt(static_cast<std::int64_t>(point))[axis];
  }
  data.points.arrays.push_back(job.NewNumbers(PositionColumn, positions));
}
}
