// SPDX-License-Identifier: BSD-3-Clause
#include "Model/TableColumns.h"

#include "Core/Error.h"
#include "Core/Text/Strings.h"

namespace fieldreaders
{
bool IsColumn(const std::string& name, const std::string& quantity)
{
  return EndsWith(name, quantity) &&
    (name.size() == quantity.size() || name[name.size() - quantity.size() - 1] == ':');
}

std::optional<FieldComponent> AsAppliedField(const std::string& name, const std::string& unit)
{
  for (int axis = 0; axis < 3 && (unit == "T" || unit == "mT"); ++axis)
  {
    const std::string component = Message('B', "xyz"[axis]);
    if (name == component || name == Message("B_ext", "xyz"[axis]) ||
      (IsColumn(name, component) && Contains(name, "Zeeman")))
    {
      return FieldComponent{ axis, unit == "T" ? 1.0 : 1000.0 };
    }
  }
  return std::nullopt;
}
}
