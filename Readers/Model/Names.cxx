// SPDX-License-Identifier: BSD-3-Clause
#include "Model/Names.h"

#include "Core/Error.h"
#include "Core/Text/Strings.h"

#include <algorithm>
#include <unordered_map>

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

using NameIndex = std::unordered_map<std::string, std::size_t>;

std::string WithAt(std::string name, std::size_t at, char letter)
{
  name[at] = letter;
  return name;
}

/// As in nextnano's Psi^2_1, Psi_1_real and E_1[eV]. It calls the components of a vector x, y, z.
bool NumbersAState(const std::string& name)
{
  return StartsWith(Lower(name), "psi") || Contains(name.substr(0, name.find('[')), "^") ||
    Contains(name, "eV]");
}

/// Whether the character at `at` can be the first of three components.
bool StartsComponents(const std::string& name, std::size_t at, const NameIndex& index)
{
  const char own = name[at];
  const auto has = [&](const std::string& other) { return index.count(other) != 0; };
  const auto letterAt = [&](std::size_t place) { return place < name.size() ? name[place] : ' '; };
  if (own == '0' || own == '1')
  {
    const auto shifted = [&](int by) { return WithAt(name, at, static_cast<char>(own + by)); };
    return !IsDigit(letterAt(at - 1)) && !IsDigit(letterAt(at + 1)) && !has(shifted(3)) &&
      !has(shifted(-1)) && !NumbersAState(name);
  }
  if (Lower(own) != 'x' && Lower(own) != 'u')
  {
    return false;
  }
  const auto isTensorIndex = [&](std::size_t place)
  {
    const char other = Lower(letterAt(place));
    const char next = static_cast<char>(letterAt(place) + (other == 'z' ? -1 : 1));
    return other >= 'x' && other <= 'z' && has(WithAt(WithAt(name, at, next), place, next));
  };
  return !isTensorIndex(at - 1) && !isTensorIndex(at + 1);
}

/// The name without the character at `at`, and without one separator beside that.
std::string WithoutAxis(const std::string& name, std::size_t at)
{
  constexpr std::string_view separators = "-_. ";
  const bool isSeparated = at > 0 && separators.find(name[at - 1]) != std::string_view::npos;
  const std::string rest = name.substr(0, isSeparated ? at - 1 : at) + name.substr(at + 1);
  return std::string(Trim(rest, separators));
}
}

std::vector<VectorName> FindVectors(const std::vector<std::string>& names, bool isFlatInZ)
{
  constexpr std::size_t longest = 256;
  NameIndex index;
  for (std::size_t i = 0; i < names.size(); ++i)
  {
    index.emplace(names[i], i);
  }
  std::vector<bool> isUsed(names.size());
  std::vector<VectorName> vectors;
  for (std::size_t i = 0; i < names.size(); ++i)
  {
    const std::string& name = names[i];
    for (std::size_t at = name.size() <= longest ? name.size() : 0; at-- > 0 && !isUsed[i];)
    {
      if (!StartsComponents(name, at, index))
      {
        continue;
      }
      VectorName vector{ "", { i } };
      std::string joined = name;
      for (int axis = 1; axis < 3; ++axis)
      {
        const auto next = index.find(WithAt(name, at, static_cast<char>(name[at] + axis)));
        if (next == index.end() || isUsed[next->second])
        {
          break;
        }
        vector.components.push_back(next->second);
        joined += next->first;
      }
      if (vector.components.size() < (isFlatInZ && IsLetter(name[at]) ? 2U : 3U))
      {
        continue;
      }
      const std::string stem = WithoutAxis(name, at);
      vector.name = stem.empty() ? joined : stem;
      for (const std::size_t component : vector.components)
      {
        isUsed[component] = true;
      }
      vectors.push_back(std::move(vector));
    }
  }
  return vectors;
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
