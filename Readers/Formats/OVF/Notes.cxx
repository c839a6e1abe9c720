// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OVF/Notes.h"

#include "Core/Numbers.h"
#include "Core/Strings.h"

#include <algorithm>
#include <cmath>

namespace fieldreaders::ovf
{
namespace
{
/// The first `count` numbers of the first Desc line that has one of the keys.
std::optional<std::vector<double>> Described(
  const Header& header, std::initializer_list<std::string_view> keys, std::size_t count)
{
  for (const std::string_view line : header.Descriptions())
  {
    const std::size_t colon = line.find(':');
    if (colon == std::string_view::npos ||
      std::find(keys.begin(), keys.end(), Lower(Trim(line.substr(0, colon)))) == keys.end())
    {
      continue;
    }
    std::vector<double> numbers;
    for (const std::string_view word : Split(line.substr(colon + 1), BlanksAndCommas))
    {
      const std::optional<double> number = LeadingNumber(word);
      if (!number)
      {
        break;
      }
      numbers.push_back(*number);
      if (numbers.size() == count)
      {
        return numbers;
      }
    }
  }
  return std::nullopt;
}

std::optional<std::vector<double>> SimulationTime(const Header& header)
{
  return Described(header, { "total simulation time", "time (s)", "time" }, 1);
}
}

std::vector<Note> MakeNotes(const Header& header, const std::string& lengthUnit)
{
  std::vector<Note> notes;
  const auto addText = [&](const char* name, const std::string& text)
  {
    if (!text.empty())
    {
      notes.push_back({ name, std::vector{ text } });
    }
  };
  const auto addNumbers = [&](const char* name, const std::optional<std::vector<double>>& numbers)
  {
    if (numbers)
    {
      notes.push_back({ name, *numbers });
    }
  };
  addText("Title", header.Text("title"));
  if (!header.Descriptions().empty())
  {
    notes.push_back({ "Desc", header.Descriptions() });
  }
  addText("meshunit", lengthUnit);
  addText("valueunits", header.Text(header.Has("valueunits") ? "valueunits" : "valueunit"));
  addNumbers("SimulationTime", SimulationTime(header));
  addNumbers("Iteration", Described(header, { "iteration" }, 1));
  addNumbers("Stage", Described(header, { "stage", "field index" }, 1));
  addNumbers("AppliedField", Described(header, { "applied field (t)" }, 3));
  return notes;
}

std::optional<double> TimeOf(const Header& header)
{
  // OOMMF's minimiser writes -2.
  const std::optional<std::vector<double>> time = SimulationTime(header);
  return time && std::isfinite(time->front()) && time->front() >= 0 ? std::optional(time->front())
                                                                    : std::nullopt;
}
}
