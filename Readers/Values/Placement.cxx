// SPDX-License-Identifier: BSD-3-Clause
#include "Values/Placement.h"

#include "Values/StridedCopy.h"

#include <cstdlib>

namespace fieldreaders
{
Placement::Placement(const Storage& storage, const Target& target)
  : From(&storage)
  , To(target)
  , Start(storage.component)
{
  const Layout& layout = storage.layout;
  const Box numbers = target.samples.NumbersIn(layout.covers);
  const Index3 first = target.samples.At(numbers.begin);
  const std::int64_t width = target.array->width;
  const Index3 targetStrides{ width, width * target.samples.Count(0),
    width * target.samples.Count(0) * target.samples.Count(1) };
  for (int inFile = 0; inFile < 3; ++inFile)
  {
    const int axis = layout.axes[inFile];
    const bool reversed = layout.reversed[axis];
    const std::int64_t step = numbers.Length(axis) > 1 ? target.samples.step[axis] : 1;
    const std::int64_t length = (numbers.Length(axis) - 1) * step + 1;
    Box& wanted = this->FileSamples.box;
    wanted.begin[inFile] = reversed ? layout.covers.end[axis] - (first[axis] + length)
                                    : first[axis] - layout.covers.begin[axis];
    wanted.end[inFile] = wanted.begin[inFile] + length;
    this->FileSamples.step[inFile] = step;
    this->FileCounts[inFile] = layout.covers.Length(axis);
    this->Strides[inFile] = reversed ? -targetStrides[axis] : targetStrides[axis];
    this->Start += targetStrides[axis] * (reversed ? numbers.end[axis] - 1 : numbers.begin[axis]);
  }
  if (storage.width != width)
  {
    this->To.observer = nullptr;
  }
}

int Placement::FastestInTarget() const
{
  const Index3 counts = this->FileSamples.Counts();
  int fastest = 0;
  for (int axis = 1; axis < 3; ++axis)
  {
    if (counts[axis] > 1 &&
      (counts[fastest] == 1 || std::abs(this->Strides[axis]) < std::abs(this->Strides[fastest])))
    {
      fastest = axis;
    }
  }
  return fastest;
}

bool Placement::IsUnchanged(ScalarType type) const
{
  return type == this->To.array->type && this->From->scale == 1 && this->From->shift == 0;
}

/// Whether whole samples at these strides follow one another without a gap.
bool Placement::IsUnbroken(const Box& samples, const Index3& strides) const
{
  std::int64_t stride = this->To.array->width;
  for (int axis = 0; axis < 3; stride *= samples.Length(axis), ++axis)
  {
    if (samples.Length(axis) > 1 && strides[axis] != stride)
    {
      return false;
    }
  }
  return true;
}

bool Placement::IsVerbatim(ScalarType type) const
{
  const int width = this->To.array->width;
  return this->IsUnchanged(type) && this->From->width == width &&
    this->From->stride * this->FileSamples.step[0] == static_cast<std::uint64_t>(width) &&
    this->IsUnbroken(Box::Of(this->FileSamples.Counts()), this->Strides);
}

char* Placement::AddressOf(const Index3& sample) const
{
  const std::int64_t index = this->Start + sample[0] * this->Strides[0] +
    sample[1] * this->Strides[1] + sample[2] * this->Strides[2];
  return static_cast<char*>(this->To.data) +
    index * static_cast<std::int64_t>(SizeOf(this->To.array->type));
}

void Placement::OnPlaced(const Box& samples) const
{
  if (this->To.observer != nullptr)
  {
    this->To.observer->Add(
      this->AddressOf(samples.begin), static_cast<std::int64_t>(samples.Size()));
  }
}

void Placement::Place(Values values, const Box& samples, const Index3& strides, int firstComponent,
  int components) const
{
  const Array& array = *this->To.array;
  Loops loops{ { { components, 1, 1 } } };
  for (int axis = 0; axis < 3; ++axis)
  {
    loops[axis + 1] = { samples.Length(axis), strides[axis], this->Strides[axis] };
  }
  char* to = this->AddressOf(samples.begin);
  CopyStrided(values.data, to + firstComponent * SizeOf(array.type), loops,
    { values.type, array.type, this->From->scale, this->From->shift });

  if (this->To.observer == nullptr || firstComponent + components < array.width)
  {
    return;
  }
  if (firstComponent > 0)
  {
    this->To.observer->AddLater(to); // Another thread may not have placed its first components yet.
  }
  else if (this->IsUnbroken(samples, this->Strides))
  {
    this->OnPlaced(samples);
  }
  else if (this->IsUnchanged(values.type) && this->IsUnbroken(samples, strides))
  {
    this->To.observer->Add(values.data, static_cast<std::int64_t>(samples.Size()));
  }
}

void Placement::PlaceBox(Values values, const Box& samples, const Index3& strides) const
{
  this->Place(values, samples, strides, 0, this->From->width);
}

void Placement::PlaceSamples(
  Values values, std::int64_t begin, std::int64_t end, int firstComponent, int components) const
{
  const std::int64_t row = this->FileCounts[0];
  const std::int64_t plane = row * this->FileCounts[1];
  const auto stride = static_cast<std::int64_t>(this->From->stride);
  // A range of samples is at most five boxes: part of a row, rows, planes, rows, part of a row.
  for (std::int64_t at = begin; at < end;)
  {
    const Index3 first{ at % row, at % plane / row, at / plane };
    Index3 lengths{ std::min(row - first[0], end - at), 1, 1 };
    if (lengths[0] == row)
    {
      lengths[1] = std::min(this->FileCounts[1] - first[1], (end - at) / row);
    }
    if (lengths[0] * lengths[1] == plane)
    {
      lengths[2] = (end - at) / plane;
    }
    const Box box = this->FileSamples.NumbersIn(
      { first, { first[0] + lengths[0], first[1] + lengths[1], first[2] + lengths[2] } });
    if (box.Size() > 0)
    {
      const Index3& step = this->FileSamples.step;
      this->Place(
        values.From(
          (FlatIndex(this->FileSamples.At(box.begin), this->FileCounts) - begin) * stride),
        box, { stride * step[0], stride * row * step[1], stride * plane * step[2] }, firstComponent,
        components);
    }
    at += lengths[0] * lengths[1] * lengths[2];
  }
}

void Placement::PlaceRun(Values values, std::uint64_t first, std::uint64_t count) const
{
  const Storage& storage = *this->From;
  const auto stride = static_cast<std::int64_t>(storage.stride);
  // From here on, values are counted from the storage's first.
  const std::int64_t zero =
    static_cast<std::int64_t>(first) - static_cast<std::int64_t>(storage.first);
  const auto end = std::min<std::int64_t>(zero + static_cast<std::int64_t>(count),
    static_cast<std::int64_t>(storage.ValuesSpanned() - storage.first));
  for (std::int64_t at = std::max<std::int64_t>(zero, 0); at < end;)
  {
    const std::int64_t sample = at / stride;
    const std::int64_t component = at % stride;
    const std::int64_t components = std::min(storage.width - component, end - at);
    const std::int64_t samples =
      components == storage.width ? (end - at - components) / stride + 1 : 1;
    if (components > 0)
    {
      this->PlaceSamples(values.From(at - zero), sample, sample + samples,
        static_cast<int>(component), static_cast<int>(components));
    }
    at = (sample + samples) * stride;
  }
}

std::uint64_t Placement::ValuesWanted() const
{
  const auto last = static_cast<std::uint64_t>(
    FlatIndex(Offset(this->FileSamples.box.end, { 1, 1, 1 }), this->FileCounts));
  return this->From->first + last * this->From->stride + this->From->width;
}

bool Placement::Holds(std::uint64_t index) const
{
  const Storage& storage = *this->From;
  return index >= storage.first && index < storage.ValuesSpanned() &&
    (index - storage.first) % storage.stride < static_cast<std::uint64_t>(storage.width);
}
}
