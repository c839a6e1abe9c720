// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/AVS/FourthAxis.h"

#include "Model/Mesh.h"
#include "Values/ValueReader.h"

#include <algorithm>

namespace fieldreaders::avs
{
namespace
{
/// One for each index, or none. An irregular field has a fourth coordinate for each point instead.
std::vector<double> TimesAlongFourthAxis(const Step& whole, ByteOrder order)
{
  const Field& field = *whole.field;
  std::vector<double> numbers;
  if (whole.body.coordinates.size() == 4 && field.kind != FieldKind::Irregular)
  {
    Storage coordinate = whole.body.coordinates.back();
    if (auto* binary = std::get_if<Binary>(&coordinate.encoding))
    {
      binary->order = order;
    }
    numbers = ValueReader().ReadNumbers(coordinate);
  }
  else if (field.fourthExtent && field.kind == FieldKind::Uniform)
  {
    numbers.assign(field.fourthExtent->begin(), field.fourthExtent->end());
  }
  if (field.kind == FieldKind::Uniform && !numbers.empty())
  {
    const double first = numbers[0];
    const double length = numbers[1] - first;
    const auto gaps = static_cast<double>(std::max<std::int64_t>(*field.dim4 - 1, 1));
    numbers.resize(*field.dim4);
    for (std::size_t index = 0; index < numbers.size(); ++index)
    {
      numbers[index] = first + length * static_cast<double>(index) / gaps;
    }
  }
  return IsMonotonic(numbers) ? numbers : std::vector<double>();
}

void KeepSlice(std::vector<Storage>& storages, const Index3& points, std::uint64_t index)
{
  for (Storage& storage : storages)
  {
    storage.layout.covers = Box::Of(points);
    storage.first += index * Product(points) * storage.stride;
  }
}
}

std::vector<Step> SplitAlongFourthAxis(std::vector<Step> steps, ByteOrder order)
{
  Step whole = steps.front();
  const Field& field = *whole.field;
  if (!field.dim4 || whole.error)
  {
    return steps;
  }
  const std::vector<double> times = TimesAlongFourthAxis(whole, order);
  if (whole.body.coordinates.size() == 4)
  {
    whole.body.coordinates.pop_back();
  }
  const bool pointsMove = field.kind == FieldKind::Irregular;
  steps.assign(*field.dim4, whole);
  for (std::size_t index = 0; index < steps.size(); ++index)
  {
    Step& step = steps[index];
    step.time = times.empty() ? std::nullopt : std::optional(times[index]);
    step.hasOwnGrid = index == 0 || pointsMove;
    KeepSlice(step.body.values, field.points, index);
    if (pointsMove)
    {
      KeepSlice(step.body.coordinates, field.points, index);
    }
  }
  return steps;
}
}
