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
  const Box common = layout.covers.Intersection(target.box);
  const std::int64_t width = target.array->width;
  const Index3 targetStrides{ width, width * target.box.Length(0),
    width * target.box.Length(0) * target.box.Length(1) };
  for (int inFile = 0; inFile < 3; ++inFile)
  {
    const int axis = layout.axes[inFile];
    const bool reversed = layout.reversed[axis];
    this->FileCounts[inFile] = layout.covers.Length(axis);
    this->FileBox.begin[inFile] = reversed ? layout.covers.end[axis] - common.end[axis]
                                           : common.begin[axis] - layout.covers.begin[axis];
    this->FileBox.end[inFile] = this->FileBox.begin[inFile] + common.Length(axis);
    this->Strides[inFile] = reversed ? -targetStrides[axis] : targetStrides[axis];
    this->Start += targetStrides[axis] *
      ((reversed ? common.end[axis] - 1 : common.begin[axis]) - target.box.begin[axis]);
  }
}

int Placement::FastestInTarget() const
{
  int fastest = 0;
  for (int axis = 1; axis < 3; ++axis)
  {
    if (this->FileBox.Length(axis) > 1 &&
      (this->FileBox.Length(fastest) == 1 ||
        std::abs(this->Strides[axis]) < std::abs(this->Strides[fastest])))
    {
      fastest = axis;
    }
  }
  return fastest;
}

bool Placement::IsVerbatim(ScalarType type) const
{
  const Array& array = *this->To.array;
  bool verbatim = type == array.type && array.scale == 1 && array.shift == 0 &&
    this->From->width == array.width &&
    this->From->stride == static_cast<std::uint64_t>(array.width);
  std::int64_t stride = array.width;
  for (int axis = 0; axis < 3; ++axis)
  {
    verbatim = verbatim && (this->FileBox.Length(axis) == 1 || this->Strides[axis] == stride);
    stride *= this->FileBox.Length(axis);
  }
  return verbatim;
}

char* Placement::AddressOf(const Index3& sample) const
{
  std::int64_t index = this->Start;
  for (int axis = 0; axis < 3; ++axis)
  {
    index += (sample[axis] - this->FileBox.begin[axis]) * this->Strides[axis];
  }
  return static_cast<char*>(this->To.data) +
    index * static_cast<std::int64_t>(SizeOf(this->To.array->type));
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
  char* to = this->AddressOf(samples.begin) + firstComponent * SizeOf(array.type);
  CopyStrided(values.data, to, loops, { values.type, array.type, array.scale, array.shift });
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
    const Box box = this->FileBox.Intersection(
      { first, { first[0] + lengths[0], first[1] + lengths[1], first[2] + lengths[2] } });
    if (box.Size() > 0)
    {
      this->Place(values.From((FlatIndex(box.begin, this->FileCounts) - begin) * stride), box,
        { stride, stride * row, stride * plane }, firstComponent, components);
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

bool Placement::Holds(std::uint64_t index) const
{
  const Storage& storage = *this->From;
  return index >= storage.first && index < storage.ValuesSpanned() &&
    (index - storage.first) % storage.stride < static_cast<std::uint64_t>(storage.width);
}
}
