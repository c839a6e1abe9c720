// SPDX-License-Identifier: BSD-3-Clause
#include "Model/Names.h"

#include "Core/Error.h"
#include "Core/Strings.h"

namespace fieldreaders
{
namespace
{
bool DifferOnlyInAxis(std::string_view x, std::string_view y, std::string_view z, std::size_t at)
{
  const auto matches = [&](std::string_view label, char axis)
  {
    return label.size() == x.size() && Lower(label[at]) == axis &&
      label.substr(0, at) == x.substr(0, at) && label.substr(at + 1) == x.substr(at + 1);
  };
  return !x.empty() && matches(x, 'x') && matches(y, 'y') && matches(z, 'z');
}
}

std::vector<Column> GroupLabels(const std::vector<std::string>& labels, VectorNamer nameVector)
{
  std::vector<Column> columns;
  for (std::size_t i = 0; i < labels.size(); i += columns.back().width)
  {
    const auto vector =
      i + 2 < labels.size() ? nameVector(labels[i], labels[i + 1], labels[i + 2]) : std::nullopt;
    columns.push_back({ vector.value_or(labels[i]), static_cast<int>(i), vector ? 3 : 1 });
  }
  return columns;
}

std::optional<std::string_view> StemBeforeAxis(
  std::string_view x, std::string_view y, std::string_view z)
{
  return DifferOnlyInAxis(x, y, z, x.size() - 1) ? std::optional(x.substr(0, x.size() - 1))
                                                 : std::nullopt;
}

std::optional<std::string_view> StemAfterAxis(
  std::string_view x, std::string_view y, std::string_view z)
{
  return DifferOnlyInAxis(x, y, z, 0) ? std::optional(x.substr(1)) : std::nullopt;
}

std::string UniqueNames::Take(const std::string& wanted)
{
  int& uses = this->Uses[wanted];
  if (++uses == 1)
  {
    return wanted;
  }
  while (!this->Uses.emplace(Message(wanted, '_', uses), 1).second)
  {
    ++uses;
  }
  return Message(wanted, '_', uses);
}
}
