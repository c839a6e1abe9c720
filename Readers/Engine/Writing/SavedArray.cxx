// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Writing/SavedArray.h"

#include "Core/HostNames.h"
#include "Core/Limits.h"
#include "Core/Text/Strings.h"
#include "Model/Frame.h"

#include <algorithm>

namespace fieldreaders
{
namespace
{
using PlacedArrays = std::vector<PlacedArray>;

/// The arrays that a user may mean: numbers that are neither colors nor the host's masks and ids.
PlacedArrays SavableArrays(const DataSet& frame)
{
  // The host's own arrays start like its flags.
  const std::string_view hostPrefix(hostnames::Flags, 3);
  PlacedArrays arrays;
  for (const Centering centering : { Centering::Cell, Centering::Point })
  {
    for (const DataArray& array : frame.On(centering).arrays)
    {
      if (!array.texts && !derived::IsColor(array.name) && !StartsWith(array.name, hostPrefix))
      {
        arrays.push_back({ array, centering });
      }
    }
  }
  return arrays;
}

/// The names of the arrays that a filter has computed. One that only moves or resamples its input
/// makes all arrays anew under their old names, and so has computed none.
std::set<std::string> ResultsOf(const FilterArrays& filter)
{
  std::set<std::string> oldNames;
  std::set<std::uint64_t> oldAddresses;
  for (const ArrayIdentity& array : filter.inputs)
  {
    oldNames.insert(array.name);
    oldAddresses.insert(array.address);
  }
  const auto isHandedOn = [&](const ArrayIdentity& array)
  { return oldAddresses.count(array.address) != 0; };
  const bool handsOnAny = std::any_of(filter.outputs.begin(), filter.outputs.end(), isHandedOn);
  std::set<std::string> results;
  for (const ArrayIdentity& array : filter.outputs)
  {
    if (!isHandedOn(array) && (handsOnAny || oldNames.count(array.name) == 0))
    {
      results.insert(array.name);
    }
    // Append Attributes renames the second of two arrays of one name. Either may be meant.
    if (const std::size_t suffix = array.name.rfind("_input_");
        suffix != std::string::npos && oldNames.count(array.name) == 0)
    {
      results.insert({ array.name, array.name.substr(0, suffix) });
    }
  }
  return results;
}

PlacedArrays ArraysNamed(const PlacedArrays& arrays, const std::set<std::string>& names)
{
  PlacedArrays found;
  std::copy_if(arrays.begin(), arrays.end(), std::back_inserter(found),
    [&](const PlacedArray& placed) { return names.count(placed.array.name) != 0; });
  return found;
}

PlacedArrays LikelyArrays(const DataSet& frame, const Operand& input)
{
  PlacedArrays all = SavableArrays(frame);
  for (const FilterArrays& filter : input.history)
  {
    if (PlacedArrays results = ArraysNamed(all, ResultsOf(filter)); !results.empty())
    {
      return results;
    }
  }
  PlacedArrays read = ArraysNamed(all, { frame.FieldText(fieldnames::FileArray).value_or("") });
  if (input.isAsRead && !read.empty())
  {
    // Filters such as Cell Data to Point Data may keep the original beside their result.
    return { read.front() };
  }
  return all;
}

PlacedArray AutomaticArray(const DataSet& frame, const Operand& input)
{
  const PlacedArrays likely = LikelyArrays(frame, input);
  if (likely.empty())
  {
    throw UsageError("expected an array of numbers, found none");
  }
  if (likely.size() > 1)
  {
    std::string names;
    for (const PlacedArray& placed : likely)
    {
      names += (names.empty() ? "" : ", ") + Quoted(placed.array.name);
    }
    throw UsageError(
      "a file holds one array, and several may be meant; set Array to one of " + names);
  }
  return likely.front();
}
}

PlacedArray ChooseSavedArray(
  const DataSet& frame, const Operand& input, const WriterInfo& writer, const Options& options)
{
  const std::string wanted = options.Text(options::Array);
  const std::optional<PlacedArray> chosen = wanted.empty()
    ? AutomaticArray(frame, input)
    : FindArray(frame, wanted, options.IsOn(options::PrefersCells));
  if (!chosen)
  {
    throw UsageError(Message("there is no array ", Quoted(wanted)));
  }
  const DataArray& array = chosen->array;
  if (array.texts)
  {
    throw UsageError(
      Message("expected an array of numbers, found the strings ", Quoted(array.name)));
  }
  if (writer.width == 0 ? array.width > limits::Components : array.width != writer.width)
  {
    throw UsageError(Message("expected an array with ",
      writer.width == 0 ? Message("at most ", limits::Components, " components") : "one component",
      ", found ", Quoted(array.name), " with ", array.width,
      "; set Array to another, or take a component or the length with Calculator"));
  }
  return *chosen;
}
}
