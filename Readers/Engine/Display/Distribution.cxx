// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Display/Distribution.h"

#include "Values/RangeFinder.h"

#include <cmath>
#include <random>

namespace fieldreaders
{
namespace
{
/// The length of a range must be finite too.
double WithinReach(double value)
{
  constexpr double largest = 8e307;
  return std::clamp(value, -largest, largest);
}
}

double SizeAt(const DataArray& array, std::int64_t sample)
{
  double size = array.width == 1 ? array.At(sample) : 0;
  for (int component = 0; array.width > 1 && component < array.width; ++component)
  {
    size = std::hypot(size, array.At(sample, component));
  }
  return size;
}

Distribution::Distribution(const std::vector<const DataSet*>& blocks, const std::string& name,
  Centering centering, const Ranks& ranks, int component)
  : Component(component)
{
  const auto wanted = static_cast<std::int64_t>(20000 / (blocks.size() + 1) + 1);
  // A stride could fall in step with the rows of a grid.
  std::mt19937_64 scatter;
  std::vector<double> pairs;
  std::vector<double> ends{ -HUGE_VAL, -HUGE_VAL };
  for (const DataSet* block : blocks)
  {
    const DataSetAttributes& samples = block->On(centering);
    const DataArray* array = FindArray(samples.arrays, name);
    if (array == nullptr || array->texts || array->count == 0)
    {
      continue;
    }
    const bool takesComponent = component >= 0 && component < array->width;
    const auto valueAt = [&](std::int64_t sample)
    { return takesComponent ? array->At(sample, component) : SizeAt(*array, sample); };
    if (const std::vector<Range> ranges = RangeFinder(*array).Finish(); !ranges.empty())
    {
      const Range& range = takesComponent ? ranges[component] : ranges.back();
      ends = { std::max(ends[0], -range.finite[0]), std::max(ends[1], range.finite[1]) };
    }
    for (std::int64_t i = 0; i < std::min(wanted, array->count); ++i)
    {
      const std::int64_t sample =
        array->count <= wanted ? i : static_cast<std::int64_t>(scatter() % array->count);
      if (const double value = valueAt(sample);
          std::isfinite(value) && !samples.Has(sample, flags::Hidden(centering)))
      {
        pairs.insert(pairs.end(), { WithinReach(value), valueAt((sample + 1) % array->count) });
      }
    }
  }
  ends = ranks.Max(ends);
  if (-ends[0] <= ends[1])
  {
    this->Ends = { WithinReach(-ends[0]), WithinReach(ends[1]) };
  }
  for (const std::vector<double>& list : ranks.Gather(pairs))
  {
    for (std::size_t i = 0; i < list.size(); i += 2)
    {
      this->Sorted.emplace_back(list[i], list[i + 1]);
    }
  }
  std::sort(this->Sorted.begin(), this->Sorted.end(),
    [](const auto& a, const auto& b) { return a.first < b.first; });
}

double Distribution::At(double share) const
{
  return this->Sorted.empty()
    ? 0
    : this->Sorted[std::lround(share * static_cast<double>(this->Sorted.size() - 1))].first;
}

bool Distribution::AreSmallWholeNumbers() const
{
  constexpr double largest = 1 << 24;
  const auto isSmallAndWhole = [&](double value)
  { return std::abs(value) < largest && value == std::floor(value); };
  return isSmallAndWhole(this->Least()) && isSmallAndWhole(this->Most()) &&
    std::all_of(this->Sorted.begin(), this->Sorted.end(),
      [&](const auto& sample) { return isSmallAndWhole(sample.first); });
}

bool Distribution::HasRegionOfSign(double sign) const
{
  std::size_t inside = 0;
  std::size_t withNeighbor = 0;
  for (const auto& [value, next] : this->Sorted)
  {
    inside += value * sign > 0 ? 1 : 0;
    withNeighbor += value * sign > 0 && next * sign > 0 ? 1 : 0;
  }
  return 20 * inside > this->Sorted.size() && 3 * withNeighbor > 2 * inside;
}
}
