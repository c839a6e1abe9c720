// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Reading/ArrayReading.h"

#include "Core/System/Memory.h"
#include "Engine/Reading/Hiding.h"
#include "Values/RangeFinder.h"
#include "Values/ValueReader.h"

#include <deque>

namespace fieldreaders
{
namespace
{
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
  for (const Excerpt& excerpt : excerpts)
  {
    const Array& array = *excerpt.array;
    DataArray& made = arrays.emplace_back(
      job.NewArray(array.type, array.width, excerpt.samples.Size(), array.name));
    made.unit = array.unit;
    made.texts = array.texts;
    RangeFinder& finder = finders.emplace_back(made);
    targets.push_back({ &array, excerpt.samples, made.buffer->data,
      wantsRanges && HasEachValueOnce(excerpt) ? &finder : nullptr });
  }
  reader.Read(targets, job.progress);
  for (std::size_t i = 0; wantsRanges && i < arrays.size(); ++i)
  {
    arrays[i].ranges = finders[i].Finish();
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
