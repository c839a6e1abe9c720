// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OVF/Siblings.h"

#include "Core/Paths.h"
#include "Core/Strings.h"
#include "Model/Names.h"

#include <algorithm>

namespace fieldreaders::ovf
{
namespace
{
std::string TitleOf(const Frame& frame)
{
  for (const Note& note : frame.blocks.front().notes)
  {
    if (note.name == "Title")
    {
      return std::get<std::vector<std::string>>(note.values).front();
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

Siblings::Siblings(
  const std::string& path, const Options& options, const std::vector<std::string>& taken)
  : Reader(options)
{
  const std::optional<RunName> own = ParseRunName(BaseNameOf(path));
  if (!own || own->style == RunName::Style::Numbered)
  {
    return;
  }
  const std::string folder = FolderOf(path);
  std::map<std::string, Quantity> found;
  for (const std::string& name : ListFolder(folder))
  {
    const std::optional<RunName> other = ParseRunName(name);
    if (other && other->style == own->style && other->base == own->base &&
      other->quantity != own->quantity)
    {
      found[other->quantity].files.emplace(other->numbers, folder + name);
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
    const std::optional<Frame> first = this->Skim(quantity.files.begin()->second);
    const std::string title = first && !first->blocks.empty() ? TitleOf(*first) : "";
    const bool isTelling = !title.empty() && !ParseRunName(title) &&
      std::find(taken.begin(), taken.end(), title) == taken.end();
    this->Quantities.emplace(
      names.Take(isTelling ? title : Printable(stem, InvalidBytes::AsLatin1)), std::move(quantity));
  }
}

std::vector<std::string> Siblings::Names() const
{
  std::vector<std::string> names;
  names.reserve(this->Quantities.size());
  for (const auto& quantity : this->Quantities)
  {
    names.push_back(quantity.first);
  }
  return names;
}

std::optional<Frame> Siblings::Skim(const std::string& path) const
{
  try
  {
    Context context;
    context.care = Care::Skim;
    return this->Reader.Describe(*Open(MakeSource(path)), context).front();
  }
  catch (const Error&)
  {
    return std::nullopt;
  }
}

std::optional<std::string> Siblings::FileFor(
  Quantity& quantity, const RunName& own, std::optional<double> time) const
{
  const auto timeOf = [&](const std::string& path)
  { return this->Skim(path).value_or(Frame()).time; };
  // mumax3 counts each quantity by itself, so there the same number need not be the same state.
  const bool matchesByTime = own.style == RunName::Style::Mumax && time;
  const auto same = quantity.files.find(own.numbers);
  if (same != quantity.files.end() && (!matchesByTime || timeOf(same->second) == time))
  {
    return same->second;
  }
  if (!matchesByTime)
  {
    return std::nullopt;
  }
  if (!quantity.filesByTime)
  {
    auto& index = quantity.filesByTime.emplace();
    for (const auto& file : quantity.files)
    {
      if (const std::optional<double> fileTime = timeOf(file.second))
      {
        index.emplace(*fileTime, file.second);
      }
    }
  }
  const auto found = quantity.filesByTime->find(*time);
  return found == quantity.filesByTime->end() ? std::nullopt : std::optional(found->second);
}

std::vector<Array> Siblings::ArraysFor(const std::string& name, const std::string& path,
  std::optional<double> time, const Block& own, Context& context)
{
  const std::optional<RunName> ownName = ParseRunName(BaseNameOf(path));
  const std::optional<std::string> file =
    ownName ? this->FileFor(this->Quantities.at(name), *ownName, time) : std::nullopt;
  if (!file)
  {
    return {};
  }
  Frame frame = std::move(this->Reader.Describe(*Open(MakeSource(*file)), context).front());
  if (frame.fault)
  {
    throw Error(*frame.fault);
  }
  Block& block = frame.blocks.front();
  if (!IsSameMesh(block.mesh, own.mesh))
  {
    context.Warn(
      *file, Message("it is left out, since its mesh is not that of ", BaseNameOf(path)));
    return {};
  }
  for (Array& array : block.arrays)
  {
    array.name = block.arrays.size() == 1 ? name : Message(name, ' ', array.name);
  }
  return std::move(block.arrays);
}
}
