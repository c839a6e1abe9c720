// SPDX-License-Identifier: BSD-3-Clause
#include "VTK/OptionValues.h"

#include "Model/Operand.h"

#include <vtkAlgorithm.h>
#include <vtkDataObject.h>
#include <vtkInformation.h>

namespace fieldreaders
{
bool OptionValues::Set(
  const OptionTable& table, const std::string& name, std::vector<double> values)
{
  if (const Option* option = Options(table).Find(name); option != nullptr && values.size() == 1)
  {
    values.front() = std::clamp(values.front(), option->least, option->most);
  }
  if (values == this->Get(table, name))
  {
    return false;
  }
  this->Numbers[name] = std::move(values);
  return true;
}

std::vector<double> OptionValues::Get(const OptionTable& table, const std::string& name) const
{
  if (const auto found = this->Numbers.find(name); found != this->Numbers.end())
  {
    return found->second;
  }
  const Option* option = Options(table).Find(name);
  return option != nullptr ? option->defaults : std::vector<double>();
}

bool OptionValues::SetText(const std::string& name, const char* text)
{
  const std::string value = text != nullptr ? text : "";
  return std::exchange(this->Texts[name], value) != value;
}

Options OptionValues::For(const OptionTable& table, vtkAlgorithm* algorithm) const
{
  Options chosen(table);
  for (const auto& [name, values] : this->Numbers)
  {
    chosen.Set(name, values);
  }
  for (const auto& [name, text] : this->Texts)
  {
    chosen.SetFromText(name, text);
  }
  for (const Option& option : table)
  {
    vtkInformation* array =
      option.kind == Option::Kind::ArrayName ? algorithm->GetInputArrayInformation(0) : nullptr;
    if (array != nullptr && array->Get(vtkDataObject::FIELD_NAME()) != nullptr)
    {
      chosen.SetFromText(option.name, array->Get(vtkDataObject::FIELD_NAME()));
      chosen.Set(options::PrefersCells,
        { array->Get(vtkDataObject::FIELD_ASSOCIATION()) == vtkDataObject::FIELD_ASSOCIATION_CELLS
            ? 1.0
            : 0.0 });
    }
  }
  return chosen;
}

void OptionValues::Print(const OptionTable& table, std::ostream& out, vtkIndent indent) const
{
  for (const Option& option : table)
  {
    if (option.IsText() || option.name == options::PrefersCells)
    {
      continue;
    }
    out << indent << option.name << ":";
    for (const double value : this->Get(table, option.name))
    {
      out << " " << value;
    }
    out << "\n";
  }
}

double LimitOf(const OptionTable& table, const std::string& name, bool isGreatest)
{
  const Option& option = Options(table).About(name);
  return isGreatest ? option.most : option.least;
}
}
