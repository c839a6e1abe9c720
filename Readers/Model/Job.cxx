// SPDX-License-Identifier: BSD-3-Clause
#include "Model/Job.h"

#include "Core/System/Memory.h"
#include "Core/System/Threads.h"

#include <algorithm>
#include <cstring>
#include <numeric>

namespace fieldreaders
{
std::vector<double> Ranks::Sum(std::vector<double> numbers) const
{
  if (count > 1 && !numbers.empty())
  {
    addUp(numbers.data(), numbers.size());
  }
  return numbers;
}

std::vector<std::vector<double>> Ranks::Gather(const std::vector<double>& numbers) const
{
  if (count == 1)
  {
    return { numbers };
  }
  const std::uint64_t size = numbers.size();
  std::vector<std::uint64_t> ends(count + 1);
  gatherBytes(&size, sizeof(size), &ends[1], All);
  std::partial_sum(ends.begin(), ends.end(), ends.begin());
  const auto start = [&](int rank) { return static_cast<std::ptrdiff_t>(ends[rank]); };

  std::vector<double> all(ends.back());
  if (!all.empty())
  {
    gatherBytes(numbers.data(), size * sizeof(double), all.data(), All);
  }
  std::vector<std::vector<double>> lists(count);
  for (int rank = 0; rank < count; ++rank)
  {
    lists[rank].assign(all.begin() + start(rank), all.begin() + start(rank + 1));
  }
  return lists;
}

std::vector<Box> Ranks::Gather(const Box& own) const
{
  std::vector<double> ends(own.begin.begin(), own.begin.end());
  ends.insert(ends.end(), own.end.begin(), own.end.end());
  std::vector<Box> boxes;
  for (const std::vector<double>& list : Gather(ends))
  {
    Box box;
    std::copy_n(list.begin(), 3, box.begin.begin());
    std::copy_n(list.begin() + 3, 3, box.end.begin());
    boxes.push_back(box.Size() > 0 ? box : Box());
  }
  return boxes;
}

Box Ranks::Join(const Box& own) const
{
  Box whole;
  for (const Box& box : Gather(own))
  {
    if (whole.Size() == 0)
    {
      whole = box;
    }
    for (int axis = 0; axis < 3 && box.Size() > 0; ++axis)
    {
      whole.begin[axis] = std::min(whole.begin[axis], box.begin[axis]);
      whole.end[axis] = std::max(whole.end[axis], box.end[axis]);
    }
  }
  return whole;
}

std::vector<double> Ranks::Max(const std::vector<double>& numbers) const
{
  std::vector<double> largest;
  for (const std::vector<double>& list : Gather(numbers))
  {
    if (largest.empty())
    {
      largest = list;
    }
    for (std::size_t i = 0; i < list.size(); ++i)
    {
      largest[i] = std::max(largest[i], list[i]);
    }
  }
  return largest;
}

void Ranks::ShareErrors(const std::function<void()>& work) const
{
  if (count == 1)
  {
    work();
    return;
  }
  const std::optional<Diagnostic> failure = Attempt(work);
  const bool hasAnyFailed = Sum({ failure ? 1.0 : 0.0 }).front() != 0;
  if (failure && failure->kind != ErrorKind::Cancelled)
  {
    throw Error(*failure);
  }
  if (hasAnyFailed)
  {
    throw Cancelled(); // The process that failed says why.
  }
}

DataArray Job::NewArray(
  ScalarType type, int width, std::uint64_t count, const std::string& name) const
{
  RequireMemory(SaturatingProduct(count, width * SizeOf(type)));
  DataArray array;
  array.name = name;
  array.type = type;
  array.width = width;
  array.count = static_cast<std::int64_t>(count);
  array.buffer = allocator(type, width, array.count);
  return array;
}

DataArray Job::NewNumbers(
  const std::string& name, const std::vector<double>& numbers, int width) const
{
  DataArray array = NewArray(ScalarType::Float64, width, numbers.size() / width, name);
  std::copy(numbers.begin(), numbers.end(), array.Values<double>());
  return array;
}

DataArray Job::NewTexts(const std::string& name, const std::vector<std::string>& texts) const
{
  DataArray array = NewArray(ScalarType::Int32, 1, texts.size(), name);
  std::iota(array.Values<std::int32_t>(), array.Values<std::int32_t>() + array.count, 0);
  array.texts = std::make_shared<const std::vector<std::string>>(texts);
  return array;
}

DataArray Job::Pick(const DataArray& array, const std::vector<std::int64_t>& samples) const
{
  DataArray picked = NewArray(array.type, array.width, samples.size(), array.name);
  picked.unit = array.unit;
  picked.use = array.use;
  picked.texts = array.texts;
  WithType(array.type,
    [&](auto zero)
    {
      const auto* from = array.Values<decltype(zero)>();
      auto* to = picked.Values<decltype(zero)>();
      const std::int64_t width = array.width;
      ForRanges(picked.count, width * sizeof(zero), {},
        [&](std::int64_t begin, std::int64_t end)
        {
          for (std::int64_t i = begin; i < end; ++i)
          {
            for (std::int64_t component = 0; component < width; ++component)
            {
              to[i * width + component] = from[samples[i] * width + component];
            }
          }
        });
    });
  return picked;
}
}
