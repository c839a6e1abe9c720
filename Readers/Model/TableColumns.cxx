// SPDX-License-Identifier: BSD-3-Clause
#include "Model/TableColumns.h"

#include "Core/Text/Strings.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace fieldreaders
{
bool IsColumn(const std::string& name, const std::string& quantity)
{
  return EndsWith(name, quantity) &&
    (name.size() == quantity.size() || name[name.size() - quantity.size() - 1] == ':');
}

std::optional<FieldComponent> AsAppliedField(const std::string& name, const std::string& unit)
{
  if ((unit != "T" && unit != "mT") || name.empty() || name.back() < 'x' || name.back() > 'z')
  {
    return std::nullopt;
  }
  const std::string vector = name.substr(0, name.size() - 1);
  if (vector == "B" || vector == "B_ext" || (IsColumn(vector, "B") && Contains(name, "Zeeman")))
  {
    return FieldComponent{ name.back() - 'x', unit == "T" ? 1.0 : 1000.0 };
  }
  return std::nullopt;
}

bool IsTimeColumn(const std::string& name)
{
  return name == "t" || name == "time" || IsColumn(name, "Simulation time") ||
    IsColumn(name, "Sim Time");
}

std::optional<std::vector<double>> AppliedFieldOf(
  const std::vector<ArrayInfo>& columns, const std::vector<double>& row)
{
  // Both go by the name of a field's columns without their axis.
  std::map<std::string, std::vector<double>> fields;
  std::set<std::string> zeemanTerms;
  for (std::size_t i = 0; i < columns.size(); ++i)
  {
    const std::string& name = columns[i].name;
    if (std::isnan(row[i]))
    {
      continue;
    }
    if (IsColumn(name, "Energy") && Contains(name.substr(0, name.find(':')), "Zeeman"))
    {
      zeemanTerms.insert(name.substr(0, name.rfind(':') + 1) + "B");
    }
    if (const std::optional<FieldComponent> component = AsAppliedField(name, columns[i].unit))
    {
      std::vector<double>& field = fields[name.substr(0, name.size() - 1)];
      field.resize(3);
      field[component->axis] = row[i] / component->perTesla;
    }
  }
  // Beside the solver's own columns, a plain B is the user's copy of them.
  if (fields.size() > 1)
  {
    fields.erase("B");
  }
  const auto hasField = [&](const std::string& term) { return fields.count(term) != 0; };
  if (fields.empty() || !std::all_of(zeemanTerms.begin(), zeemanTerms.end(), hasField))
  {
    return std::nullopt;
  }
  std::vector<double> sum(3);
  for (const auto& field : fields)
  {
    std::transform(sum.begin(), sum.end(), field.second.begin(), sum.begin(), std::plus());
  }
  return sum;
}
}
