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
bool HasEachValueOnce(const Excerpt& excerpt)
{
  std::uint64_t values = 0;
  for (const Storage& storage : excerpt.array->storages)
  {
    values += excerpt.samples.NumbersIn(storage.layout.covers).Size() * storage.width;
  }
  return values == excerpt.samples.Size() * excerpt.array->width;
}
}

std::vector<DataArray> ReadArrays(
  const std::vector<Excerpt>& excerpts, bool wantsRanges, const Job& job)
{
  ValueReader reader(job.warnings.get());
  std::uint64_t bytes = 0;
  for (const auto& [array, samples] : excerpts)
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
  for (const Excerpt& excerpt : excerpts)
  {
    const Array& array = *excerpt.array;
    DataArray& made = arrays.emplace_back(
      job.NewArray(array.type, array.width, excerpt.samples.Size(), array.name));
    made.unit = array.unit;
    made.texts = array.texts;
    RangeFinder& finder = finders.emplace_back(made);
    ZeroFinder& zeroFinder = zeroFinders.emplace_back(made);
    Target& target = targets.emplace_back(Target{ &array, excerpt.samples, made.buffer->data });
    if (wantsRanges && HasEachValueOnce(excerpt))
    {
      target.observer = &finder;
    }
    else if (MayBeMagnetization(array) && HasEachValueOnce(excerpt))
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
      this->Excerpts.push_back({ &array, array.centering == Centering::Cell ? cells : points });
    }
  }
  if (positions != nullptr)
  {
    this->Excerpts.push_back({ positions, points });
  }
  this->Arrays = ReadArrays(this->Excerpts, wantsRanges, job);
}

void BlockValues::KeepPoints(const std::vector<std::int64_t>& points, const Job& job)
{
  for (std::size_t i = 0; i < this->Arrays.size(); ++i)
  {
    if (this->Excerpts[i].array->centering == Centering::Point)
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
