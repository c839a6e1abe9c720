// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Reading/ArrayReading.h"

#include "Core/System/Memory.h"
#include "Engine/Reading/Hiding.h"
#include "Values/RangeFinder.h"
#include "Values/ValueReader.h"
#include "Values/ZeroFinder.h"

#include <deque>

namespace fieldreaders
{
namespace
{
bool MayBeMagnetization(const Array& array)
{
  return array.magnetization != Magnetization::No && array.width == 3 && IsReal(array.type);
}

/// Otherwise a value that is overwritten later could count in a range.
bool HasEachValueOnce(const ArrayPart& part)
{
  std::uint64_t values = 0;
  for (const Storage& storage : part.array->storages)
  {
    values += part.samples.NumbersIn(storage.layout.covers).Size() * storage.width;
  }
  return values == part.samples.Size() * part.array->width;
}
}

std::vector<DataArray> ReadArrays(
  const std::vector<ArrayPart>& parts, bool wantsRanges, const Job& job)
{
  ValueReader reader(job.warnings.get());
  std::uint64_t bytes = 0;
  for (const auto& [array, samples] : parts)
  {
    reader.RequireStored(*array, samples);
    bytes =
      SaturatingSum(bytes, SaturatingProduct(samples.Size(), array->width * SizeOf(array->type)));
  }
  RequireMemory(bytes);

  std::vector<DataArray> arrays;
  std::vector<Target> targets;
  std::deque<RangeFinder> finders;
  std::deque<ZeroFinder> zeroFinders;
  for (const ArrayPart& part : parts)
  {
    const Array& array = *part.array;
    DataArray& made =
      arrays.emplace_back(job.NewArray(array.type, array.width, part.samples.Size(), array.name));
    made.unit = array.unit;
    made.texts = array.texts;
    RangeFinder& finder = finders.emplace_back(made);
    ZeroFinder& zeroFinder = zeroFinders.emplace_back(made);
    Target& target = targets.emplace_back(Target{ &array, part.samples, made.buffer->data });
    if (wantsRanges && HasEachValueOnce(part))
    {
      target.observer = &finder;
    }
    else if (MayBeMagnetization(array) && HasEachValueOnce(part))
    {
      target.observer = &zeroFinder;
    }
  }
  reader.Read(targets, job.progress);
  for (std::size_t i = 0; i < arrays.size(); ++i)
  {
    arrays[i].ranges = wantsRanges ? finders[i].Finish() : std::vector<Range>();
    arrays[i].hasNoZeroVector = zeroFinders[i].FoundNone();
  }
  return arrays;
}

BlockValues::BlockValues(const Block& block, const Array* positions, const Selection& points,
  const Selection& cells, bool wantsRanges, const Job& job)
  : Described(&block)
{
  for (const std::vector<Array>* arrays : { &block.arrays, &block.masks })
  {
    for (const Array& array : *arrays)
    {
      this->Parts.push_back({ &array, array.centering == Centering::Cell ? cells : points });
    }
  }
  if (positions != nullptr)
  {
    this->Parts.push_back({ positions, points });
  }
  this->Arrays = ReadArrays(this->Parts, wantsRanges, job);
}

void BlockValues::KeepPoints(const std::vector<std::int64_t>& points, const Job& job)
{
  for (std::size_t i = 0; i < this->Arrays.size(); ++i)
  {
    if (this->Parts[i].array->centering == Centering::Point)
    {
      this->Arrays[i] = job.Pick(this->Arrays[i], points);
    }
  }
}

void BlockValues::AddTo(DataSet& data, const Job& job) const
{
  auto values = this->Arrays.begin();
  for (const Array& array : this->Described->arrays)
  {
    data.On(array.centering).Add(*values++);
  }
  for (const Array& mask : this->Described->masks)
  {
    Hide(data, mask.centering, *values++, HideWhere::NotZero, job);
  }
}
}
