// SPDX-License-Identifier: BSD-3-Clause
#include "Model/Operand.h"

#include "Model/Frame.h"

#include <algorithm>
#include <cmath>

namespace fieldreaders
{
namespace
{
/// Shifted times keep their span. A choice of times, or a resampling, keeps within their range.
bool AreTimesScaled(const std::vector<double>& times, const std::vector<double>& ofSource)
{
  if (times.empty() || ofSource.empty())
  {
    return false;
  }
  const double span = ofSource.back() - ofSource.front();
  const double slack = 1e-6 * span;
  if (times.size() == ofSource.size() && times.size() > 1)
  {
    return std::abs(times.back() - times.front() - span) > slack;
  }
  return times.front() < ofSource.front() - slack || times.back() > ofSource.back() + slack;
}

DataSet WithoutTimeUnit(DataSet data)
{
  std::vector<DataArray>& entries = data.fieldData;
  const auto isUnit = [](const DataArray& entry) { return entry.name == fieldnames::TimeUnit; };
  entries.erase(std::remove_if(entries.begin(), entries.end(), isUnit), entries.end());
  return data;
}
}

void Operand::ForgetUnitOfScaledTimes(const std::vector<double>& ofSource)
{
  if (!AreTimesScaled(times, ofSource))
  {
    return;
  }
  data = WithoutTimeUnit(data);
  std::transform(otherBlocks.begin(), otherBlocks.end(), otherBlocks.begin(), WithoutTimeUnit);
  readFrame = [read = readFrame](std::size_t step) { return WithoutTimeUnit(read(step)); };
}

bool Operand::HasIndicesForTimes() const
{
  const auto hasIndices = [](const DataSet& block)
  { return block.FieldText(fieldnames::TimeUnit) == timeunits::Index; };
  return hasIndices(data) || std::any_of(otherBlocks.begin(), otherBlocks.end(), hasIndices);
}

std::optional<PlacedArray> FindArray(
  const DataSet& data, const std::string& name, bool prefersCells)
{
  const DataArray* onPoints = FindArray(data.points.arrays, name);
  const DataArray* onCells = FindArray(data.cells.arrays, name);
  if (onCells != nullptr && (prefersCells || onPoints == nullptr))
  {
    return PlacedArray{ *onCells, Centering::Cell };
  }
  return onPoints != nullptr ? std::optional(PlacedArray{ *onPoints, Centering::Point })
                             : std::nullopt;
}

std::optional<PlacedArray> FindArray(
  const DataSet& data, const std::function<bool(const DataArray&)>& suits)
{
  for (const Centering centering : { Centering::Cell, Centering::Point })
  {
    const std::vector<DataArray>& arrays = data.On(centering).arrays;
    if (const auto found = std::find_if(arrays.begin(), arrays.end(), suits); found != arrays.end())
    {
      return PlacedArray{ *found, centering };
    }
  }
  return std::nullopt;
}

OptionTable options::WithArray(const std::string& name, const std::string& help, OptionTable own)
{
  own.insert(own.begin(),
    { Option::ArrayName(name, help),
      Option::Flag(
        PrefersCells, false, "Of two arrays with that name, take the one on the cells.") });
  return own;
}
}
