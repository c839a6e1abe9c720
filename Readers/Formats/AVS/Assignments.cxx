// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/AVS/Assignments.h"

#include "Core/Text/Strings.h"

#include <algorithm>

namespace fieldreaders::avs
{
namespace
{
/// Where the word before `end` starts.
std::size_t StartOfWord(std::string_view line, std::size_t end)
{
  while (end > 0 && IsBlank(line[end - 1]))
  {
    --end;
  }
  while (end > 0 && IsNameCharacter(line[end - 1]))
  {
    --end;
  }
  return end;
}

/// It takes "DIM 2" as one key.
std::size_t StartOfKey(std::string_view line, std::size_t equals)
{
  const std::size_t start = StartOfWord(line, equals);
  return IsDigit(line[start]) ? StartOfWord(line, start) : start;
}
}

std::vector<Assignment> SplitAssignments(std::string_view line, bool (*isKey)(const std::string&))
{
  std::vector<Assignment> assignments;
  std::size_t valueStart = 0;
  const auto closeValue = [&](std::size_t end)
  {
    if (!assignments.empty())
    {
      assignments.back().written = Trim(line.substr(valueStart, end - valueStart), " \t\r,");
      assignments.back().value = Trim(assignments.back().written, " \t\r,\"");
    }
  };
  for (std::size_t equals = line.find('='); equals != std::string_view::npos;
       equals = line.find('=', equals + 1))
  {
    const std::size_t start = StartOfKey(line, equals);
    const std::string key = Squeezed(line.substr(start, equals - start));
    if (!isKey(key))
    {
      continue;
    }
    closeValue(start);
    assignments.push_back({ key, "" });
    valueStart = equals + 1;
  }
  closeValue(line.size());
  return assignments;
}

bool StartsWithAssignment(std::string_view line)
{
  const std::size_t equals = line.find('=');
  const std::string_view name = line.substr(0, equals);
  const auto fitsName = [](char letter)
  { return IsNameCharacter(letter) || IsBlank(letter) || letter == '[' || letter == ']'; };
  return equals != std::string_view::npos && IsLetter(line.front()) &&
    std::all_of(name.begin(), name.end(), fitsName);
}
}
