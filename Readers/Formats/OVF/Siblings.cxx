// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OVF/Siblings.h"

#include "Core/IO/Open.h"
#include "Core/IO/Paths.h"
#include "Core/Text/Strings.h"
#include "Model/Names.h"

#include <algorithm>

namespace fieldreaders::ovf
{
namespace
{
std::string TitleOf(const Frame& frame)
{
  for (const FieldEntry& entry :
    frame.error ? std::vector<FieldEntry>() : frame.blocks.front().fieldData)
  {
    if (entry.name == fieldnames::Title)
    {
      return std::get<std::vector<std::string>>(entry.values).front();
    }
  }
  return {};
}

bool IsSameMesh(const Mesh& a, const Mesh& b)
{
  if (a.index() != b.index() ||
    SampleCounts(a, Centering::Point) != SampleCounts(b, Centering::Point))
  {
    return false;
  }
  const auto* uniform = std::get_if<Uniform>(&a);
  return uniform == nullptr ||
    (uniform->origin == std::get<Uniform>(b).origin &&
      uniform->spacing == std::get<Uniform>(b).spacing);
}
}

RunSiblings::RunSiblings(
  const std::string& path, const Format& format, const std::vector<std::string>& taken)
  : Ovf(format)
  , Folder(FolderOf(path))
{
  const std::optional<FrameName> own = ParseFrameName(BaseNameOf(path));
  if (!own || own->style == FrameName::Style::Numbered)
  {
    return;
  }
  std::map<std::string, Quantity> found;
  for (std::string& name : ListFolder(this->Folder))
  {
    const std::optional<FrameName> other =
      StartsWith(name, own->base) ? ParseFrameName(name) : std::nullopt;
    if (other && other->style == own->style && other->base == own->base)
    {
      (other->quantity == own->quantity ? this->Own : found[other->quantity])
        .files.emplace(other->numbers, std::move(name));
    }
  }

  UniqueNames names;
  for (const std::string& name : taken)
  {
    names.Take(name);
  }
  for (auto& [stem, quantity] : found)
  {
    // Every OOMMF field is labelled Field_x; only the titles tell them apart.
    const std::string title =
      TitleOf(FirstFrameOf(format, this->Folder + quantity.files.begin()->second));
    const bool isTelling = !title.empty() && !ParseFrameName(title) &&
      std::find(taken.begin(), taken.end(), title) == taken.end();
    this->Quantities.emplace(
      names.Take(isTelling ? title : Printable(stem, InvalidBytes::AsLatin1)), std::move(quantity));
  }
}

std::vector<std::string> RunSiblings::Names() const
{
  std::vector<std::string> names;
  names.reserve(this->Quantities.size());
  for (const auto& quantity : this->Quantities)
  {
    names.push_back(quantity.first);
  }
  return names;
}

void RunSiblings::IndexByTime(Quantity& quantity) const
{
  if (std::exchange(quantity.isIndexed, true))
  {
    return;
  }
  double latest = -1;
  for (const auto& [numbers, name] : quantity.files)
  {
    const Frame frame = FirstFrameOf(this->Ovf, this->Folder + name);
    latest = frame.time.value_or(latest);
    if (frame.error && !frame.time)
    {
      quantity.damaged.emplace(latest, numbers);
    }
    else
    {
      quantity.byTime[frame.time].push_back(numbers);
    }
  }
}

/// mumax3 counts each quantity by itself, so there the same number need not be the same state.
std::optional<RunSiblings::Numbers> RunSiblings::MatchByTime(Quantity& quantity,
  const std::string& path, const Numbers& own, std::optional<double> time, Context& context)
{
  const auto same = quantity.files.find(own);
  if (time && same != quantity.files.end())
  {
    const std::string other = this->Folder + same->second;
    if (FirstFrameOf(this->Ovf, other).time == time && IsAloneAtItsTime(this->Ovf, other, *time) &&
      IsAloneAtItsTime(this->Ovf, path, *time))
    {
      return own;
    }
  }
  this->IndexByTime(quantity);
  const auto theirs = quantity.byTime.find(time);
  if (theirs == quantity.byTime.end())
  {
    // A damaged file that may be this state's is read, so that the user learns what is wrong.
    const auto later = quantity.byTime.upper_bound(time);
    const auto damaged = quantity.damaged.find(
      later == quantity.byTime.begin() ? -1 : std::prev(later)->first.value_or(-1));
    return damaged == quantity.damaged.end() ? std::nullopt : std::optional(damaged->second);
  }
  // Files that share a time go in pairs only if both quantities were saved equally often at it.
  this->IndexByTime(this->Own);
  const std::vector<Numbers>& ours = this->Own.byTime[time];
  const auto place = std::find(ours.begin(), ours.end(), own);
  if (ours.size() == theirs->second.size() && place != ours.end())
  {
    return theirs->second[place - ours.begin()];
  }
  context.warnings.Add(this->Folder + quantity.files.at(theirs->second.front()),
    Message("it is left out, since its state cannot be told: ", theirs->second.size(),
      " files of this quantity and ", ours.size(), " of the opened one have the same time"));
  return std::nullopt;
}

std::vector<Array> RunSiblings::ArraysFor(const std::string& name, const std::string& path,
  std::optional<double> time, const Block& own, Context& context)
{
  const std::optional<FrameName> ownName = ParseFrameName(BaseNameOf(path));
  if (!ownName || FolderOf(path) != this->Folder)
  {
    return {};
  }
  Quantity& quantity = this->Quantities.at(name);
  const std::optional<Numbers> numbers = ownName->style == FrameName::Style::Mumax
    ? this->MatchByTime(quantity, path, ownName->numbers, time, context)
    : ownName->numbers;
  const auto found = numbers ? quantity.files.find(*numbers) : quantity.files.end();
  if (found == quantity.files.end())
  {
    return {};
  }

  const std::string file = this->Folder + found->second;
  const std::unique_ptr<Input> input = Open(MakeSource(file));
  Frame frame = std::move(this->Ovf.Describe(*input, context).front());
  if (frame.error)
  {
    throw Error(*frame.error);
  }
  input->Size(); // It checks a gzip file's checksum.
  Block& block = frame.blocks.front();
  if (!IsSameMesh(block.mesh, own.mesh))
  {
    context.warnings.Add(
      file, Message("it is left out, since its mesh is not that of ", BaseNameOf(path)));
    return {};
  }
  for (Array& array : block.arrays)
  {
    array.name = block.arrays.size() == 1 ? name : Message(name, ' ', array.name);
  }
  return std::move(block.arrays);
}
}
