// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Reading/Hiding.h"

#include "Core/System/Threads.h"

namespace fieldreaders
{
namespace
{
/// False if it flagged nothing.
template <class Test>
bool Flag(DataSet& data, Centering centering, Test isHidden, const Job& job)
{
  const std::int64_t count = data.Count(centering);
  std::int64_t first = 0;
  while (first < count && !isHidden(first))
  {
    ++first;
  }
  if (first == count)
  {
    return false;
  }
  std::uint8_t* const all = data.Flags(centering, job);
  ForRanges(count, 12, {},
    [=](std::int64_t begin, std::int64_t end)
    {
      // Copies, since a store of bytes might change anything that is reached through a pointer.
      const Test test = isHidden;
      std::uint8_t* const bytes = all;
      const std::uint8_t flag = flags::Hidden(centering);
      for (std::int64_t i = begin; i < end; ++i)
      {
        bytes[i] |= test(i) ? flag : 0;
      }
    });
  return true;
}

void HideCellsOfHiddenPoints(DataSet& data, const Job& job)
{
  std::vector<std::int64_t> corners;
  const std::int64_t count = data.Count(Centering::Cell);
  std::uint8_t* cells = data.Flags(Centering::Cell, job);
  for (std::int64_t cell = 0; cell < count; ++cell)
  {
    data.CornersOf(cell, corners);
    for (const std::int64_t point : corners)
    {
      cells[cell] |= data.points.Has(point, flags::HiddenPoint) ? flags::HiddenCell : 0;
    }
  }
}
}

void Hide(
  DataSet& data, Centering centering, const DataArray& values, HideWhere rule, const Job& job)
{
  const auto flagZeros = [&](const auto* v)
  {
    return Flag(
      data, centering,
      [v](std::int64_t i) { return v[3 * i] == 0 && v[3 * i + 1] == 0 && v[3 * i + 2] == 0; }, job);
  };
  const bool hidesAny = rule == HideWhere::Zero
    ? values.VisitReals(flagZeros)
    : Flag(
        data, centering, [&](std::int64_t i) { return values.At(i) != 0; }, job);
  if (hidesAny && centering == Centering::Point)
  {
    HideCellsOfHiddenPoints(data, job);
  }
}
}
