// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Stack.h"

#include "Core/System/Memory.h"
#include "Engine/RunInput.h"
#include "Model/FrameLoop.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <map>

namespace fieldreaders
{
namespace
{
/// A step does not fit the type of the first: it has another, or needs NaN among integers.
class NeedsDoubles : public std::exception
{
};

Stack StackOfOne(const DataSet& data, const std::string& name)
{
  const std::optional<PlacedArray> found = FindArray(data, name, false);
  if (!found)
  {
    return {};
  }
  if (found->array.texts)
  {
    throw UsageError(Message("expected numbers in ", Quoted(name), ", found text"));
  }
  if (!IsStructured(data.kind))
  {
    return { found->array, { found->array.count } };
  }
  const Index3 counts = data.Indices(found->centering).Lengths();
  return { found->array, { counts.begin(), counts.end() } };
}

std::string SamplesOf(const Stack& stack)
{
  std::string text;
  for (const std::int64_t count : stack.counts)
  {
    text += Message(text.empty() ? "" : " x ", count);
  }
  return Message(text, " samples of ", stack.values.width);
}

std::string AdviseFewerSamples(const Stack& step, std::uint64_t bytes, const Region& region)
{
  const auto isLong = [](std::int64_t count) { return count > 1; };
  const auto axes = std::count_if(step.counts.begin(), step.counts.end(), isLong);
  if (step.counts.size() != 3 || axes == 0)
  {
    return "fewer steps would fit";
  }
  // The host needs room too, for what it makes of the result.
  const double room = static_cast<double>(AvailableMemory()) / 2 + 1;
  const double every = std::max(
    std::ceil(std::pow(static_cast<double>(bytes) / room, 1 / static_cast<double>(axes))), 2.0);
  std::string advice = "try a Stride of";
  for (int axis = 0; axis < 3; ++axis)
  {
    const std::int64_t factor = std::min(static_cast<std::int64_t>(every), step.counts[axis]);
    advice += Message(' ', region.stride[axis] * factor);
  }
  return advice + ", a smaller Region, or fewer steps";
}

/// The part of a stack that one step fills. It does not own its memory.
DataArray SlotIn(const Stack& stack, std::size_t index, std::size_t steps)
{
  DataArray slot = stack.values;
  slot.count /= static_cast<std::int64_t>(steps);
  slot.buffer = std::make_shared<Buffer>();
  slot.buffer->data =
    stack.values.Values<char>() + index * slot.count * slot.width * SizeOf(slot.type);
  return slot;
}

/// `array` is absent if the step lacks it.
void FillSlot(const DataArray& slot, const DataArray& array)
{
  const std::int64_t size = slot.count * slot.width;
  const bool isReal = slot.type == ScalarType::Float32 || slot.type == ScalarType::Float64;
  if (!array && isReal)
  {
    slot.VisitReals([&](auto* values) { std::fill_n(values, size, NAN); });
  }
  else if (array && array.type == slot.type)
  {
    if (array.buffer->data != slot.buffer->data && size > 0)
    {
      std::memcpy(slot.buffer->data, array.buffer->data, size * SizeOf(slot.type));
    }
  }
  else if (slot.type == ScalarType::Float64)
  {
    array.Visit([&](const auto* values) { std::copy_n(values, size, slot.Values<double>()); });
  }
  else
  {
    throw NeedsDoubles();
  }
}

Stack NewStack(const Stack& step, std::size_t steps, const Region& region, const Job& job)
{
  const DataArray& like = step.values;
  try
  {
    Stack stack{ job.NewArray(like.type, like.width, SaturatingProduct(like.count, steps)),
      step.counts };
    stack.values.name = like.name;
    stack.values.unit = like.unit;
    return stack;
  }
  catch (const OutOfMemory& error)
  {
    throw OutOfMemory(error.Bytes(), AdviseFewerSamples(step, error.Bytes(), region));
  }
}

Stack ReadStackAs(bool needsDoubles, Reader& reader, const Request& request,
  const std::string& name, const std::vector<std::size_t>& steps, const Job& job)
{
  // The first step that has the array tells its type and size.
  Operand run;
  ReadFramesFrom(reader, request, job, run);
  Stack first;
  std::size_t known = 0;
  int threads = 1;
  for (; known < steps.size() && !first.values; ++known)
  {
    job.progress.Report(known, steps.size());
    const DataSet data = run.readFrame(steps[known]);
    first = StackOfOne(data, name);
    threads = ThreadsForFrames(data, steps.size());
  }
  if (!first.values || steps.size() == 1)
  {
    return first;
  }

  Stack like = first;
  like.values.buffer = nullptr;
  like.values.type = needsDoubles ? ScalarType::Float64 : like.values.type;
  Stack stack = WithFileInErrors(reader.PathOf(steps.front()),
    [&] { return NewStack(like, steps.size(), request.region, job); });
  for (std::size_t index = 0; index < known; ++index)
  {
    FillSlot(SlotIn(stack, index, steps.size()), index + 1 == known ? first.values : DataArray());
  }
  first = {};

  std::vector<FrameReader> readers(threads);
  std::generate(readers.begin(), readers.end(), run.newFrameReader);
  ForEachOnThreads(steps.size() - known, threads, job,
    [&](std::size_t later, Job own, int thread)
    {
      const std::size_t index = known + later;
      const DataArray slot = SlotIn(stack, index, steps.size());
      own.allocator = AllocatorFrom({ slot });
      const Stack step = StackOfOne(readers[thread](steps[index], own), name);
      if (step.values && (step.counts != stack.counts || step.values.width != stack.values.width))
      {
        throw Error(reader.PathOf(steps[index]),
          Message("expected ", SamplesOf(stack), " in ", Quoted(name), " of step ", steps[index],
            ", as in step ", steps[known - 1], ", found ", SamplesOf(step)),
          ErrorKind::Usage);
      }
      FillSlot(slot, step.values);
    });
  return stack;
}
}

Stack ReadStack(Reader& reader, Request request, const std::string& name,
  const std::vector<std::size_t>& steps, const Job& job)
{
  reader.Choose({ name }, request);
  request.wantsValuesOnly = true;
  try
  {
    return ReadStackAs(false, reader, request, name, steps, job);
  }
  catch (const NeedsDoubles&)
  {
    return ReadStackAs(true, reader, request, name, steps, job);
  }
}

DataSet ReadFieldHistory(Reader& reader, const std::vector<std::size_t>& steps, const Job& job)
{
  DataSet table;
  table.kind = MeshKind::Table;
  std::map<std::string, std::size_t> columns;
  for (std::size_t row = 0; row < steps.size(); ++row)
  {
    job.progress.Report(row, steps.size());
    if (steps[row] >= reader.StepCount())
    {
      throw UsageError(Message("there is no step ", steps[row]));
    }
    for (const FieldEntry& entry : reader.FieldDataOf(steps[row], *job.warnings))
    {
      const auto* numbers = std::get_if<std::vector<double>>(&entry.values);
      if (numbers == nullptr || numbers->empty())
      {
        continue;
      }
      const auto width = static_cast<int>(numbers->size());
      const auto [place, isNew] = columns.emplace(entry.name, columns.size());
      if (isNew)
      {
        table.points.arrays.push_back(
          job.NewNumbers(entry.name, std::vector<double>(steps.size() * width, NAN), width));
        table.points.arrays.back().unit = entry.unit;
      }
      const DataArray& column = table.points.arrays[place->second];
      if (column.width == width)
      {
        std::copy_n(numbers->begin(), width, column.Values<double>() + row * width);
      }
    }
  }
  return table;
}
}
