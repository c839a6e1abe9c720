// SPDX-License-Identifier: BSD-3-Clause
#include "Support/Reading.h"

#include "Values/ValueReader.h"

namespace fieldreaders::test
{
namespace
{
template <class Values>
Values EntryOf(const Block& block, const std::string& name)
{
  for (const FieldEntry& entry : block.fieldData)
  {
    if (entry.name == name)
    {
      return std::get<Values>(entry.values);
    }
  }
  return {};
}

Field ReadField(const Block& block)
{
  Field field{ block, {}, {}, {}, {} };
  ValueReader reader;
  const auto read = [&](const Array& array, Centering centering)
  { return reader.ReadNumbers(array, Box::Of(SampleCounts(block.mesh, centering))); };
  if (const auto* lattice = std::get_if<Curvilinear>(&block.mesh))
  {
    field.positions = read(lattice->positions, Centering::Point);
  }
  if (const auto* list = std::get_if<Unstructured>(&block.mesh))
  {
    field.positions = read(list->positions, Centering::Point);
    if (list->connections)
    {
      field.connections = read(*list->connections, Centering::Cell);
    }
  }
  for (const Array& array : block.arrays)
  {
    field.values.push_back(read(array, array.centering));
  }
  for (const Array& mask : block.masks)
  {
    field.hidden.push_back(read(mask, mask.centering));
  }
  return field;
}
}

Strings Field::Names() const
{
  Strings names;
  for (const Array& array : this->arrays)
  {
    names.push_back(array.name);
  }
  return names;
}

Strings Field::Texts(const std::string& entry) const
{
  return EntryOf<Strings>(*this, entry);
}

Numbers Field::Figures(const std::string& entry) const
{
  return EntryOf<Numbers>(*this, entry);
}

Options OptionsFrom(const OptionTable& table, const Settings& settings)
{
  Options options(table);
  for (const auto& [name, text] : settings)
  {
    options.SetFromText(name, text);
  }
  return options;
}

Step ReadStep(Timeline& timeline, std::size_t step)
{
  Warnings warnings;
  std::vector<Field> blocks;
  for (const Block& block : timeline.Describe(step, {}, warnings).blocks)
  {
    blocks.push_back(ReadField(block));
  }
  return { blocks.at(0), blocks, TextsOf(warnings), timeline.GetMetadata().times };
}

Strings TextsOf(const Warnings& warnings)
{
  Strings texts;
  for (const Diagnostic& warning : warnings.All())
  {
    texts.push_back(warning.ToString());
  }
  return texts;
}

std::string ErrorOf(const std::function<void()>& action)
{
  try
  {
    action();
  }
  catch (const Error& error)
  {
    return error.what();
  }
  return "no error";
}
}
