// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OVF/FieldData.h"

#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"

#include <algorithm>
#include <cmath>

namespace fieldreaders::ovf
{
namespace
{
const std::vector<std::string_view> TimeKeys{ "total simulation time", "time (s)", "time" };

/// MicroMagnum writes "key = value", and the others "key: value".
std::size_t EndOfKey(std::string_view line)
{
  return std::min(line.find(':'), line.find('='));
}

bool HasKey(std::string_view line, const std::vector<std::string_view>& keys)
{
  const std::size_t colon = EndOfKey(line);
  return colon != std::string_view::npos &&
    std::find(keys.begin(), keys.end(), Lower(Trim(line.substr(0, colon)))) != keys.end();
}

/// The first `count` numbers of the Desc line that has the first of the keys to occur. Of several
/// lines with that key the last holds: mumax+ gives the time of the stage, and then the total.

std::optional<std::vector<double>> Described(
  const Header& header, const std::vector<std::string_view>& keys, std::size_t count)
{
  std::optional<std::vector<double>> found;
  std::string foundKey;
  for (const std::string_view line : header.Descriptions())
  {
    if (found ? !HasKey(line, { foundKey }) : !HasKey(line, keys))
    {
      continue;
    }
    const std::size_t colon = EndOfKey(line);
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
        found = numbers;
        foundKey = Lower(Trim(line.substr(0, colon)));
        break;
      }
    }
  }
  return found;
}

std::optional<std::vector<double>> SimulationTime(const Header& header)
{
  return Described(header, TimeKeys, 1);
}
}

bool StatesTime(std::string_view description)
{
  return HasKey(description, TimeKeys);
}

std::string MeshUnitOf(const Header& header)
{
  const std::vector<std::string>& lines = header.Descriptions();
  return std::find(lines.begin(), lines.end(), NoLengthUnit) == lines.end()
    ? header.Text("meshunit")
    : "unspecified";
}

std::vector<FieldEntry> MakeFieldData(
  const Header& header, const Storage& values, const std::string& lengthUnit)
{
  std::vector<FieldEntry> entries;
  const auto addText = [&](const char* name, const std::string& text)
  {
    if (!text.empty())
    {
      entries.push_back({ name, std::vector{ text } });
    }
  };
  const auto addNumbers = [&](const char* name, const std::optional<std::vector<double>>& numbers)
  {
    if (numbers)
    {
      entries.push_back({ name, *numbers });
    }
  };
  addText(fieldnames::Title, header.Text("title"));
  if (!header.Descriptions().empty())
  {
    entries.push_back({ fieldnames::Description, header.Descriptions() });
  }
  addText(fieldnames::LengthUnit, lengthUnit);
  addText(fieldnames::FileLengthUnit, lengthUnit == MeshUnitOf(header) ? "" : MeshUnitOf(header));
  addText(fieldnames::FileEncoding,
    std::holds_alternative<Text>(values.encoding) ? "Text"
                                                  : Message("Binary ", SizeOf(values.type)));
  addText(
    fieldnames::ValueUnits, header.Text(header.Has("valueunits") ? "valueunits" : "valueunit"));
  addNumbers(fieldnames::Time, SimulationTime(header));
  addNumbers(fieldnames::Iteration, Described(header, { "iteration" }, 1));
  addNumbers(fieldnames::Stage, Described(header, { "stage", "field index" }, 1));
  addNumbers(fieldnames::AppliedField, Described(header, { "applied field (t)" }, 3));
  return entries;
}

bool IsSignedAsOneFrame(const Header& header)
{
  // Without valuedim only the count of values tells mumax3's scalars from its vectors.
  const bool tellsWidth = header.Has("valuedim") || header.Text("title") == "m";
  const auto isSignature = [&](const std::string& line)
  {
    const bool isOommf = (StartsWith(line, "Oxs ") && EndsWith(line, " field output")) ||
      StartsWith(line, "Applied field (T):");
    const bool isMumax =
      StartsWith(line, "Total simulation time:  ") || StartsWith(line, "Time (s) :  ");
    return isOommf || (isMumax && tellsWidth);
  };
  return header.Text("segmentcount") == "1" &&
    std::any_of(header.Descriptions().begin(), header.Descriptions().end(), isSignature);
}

std::optional<double> TimeOf(const Header& header)
{
  // OOMMF's minimizer writes -2.
  const std::optional<std::vector<double>> time = SimulationTime(header);
  return time && std::isfinite(time->front()) && time->front() >= 0 ? std::optional(time->front())
                                                                    : std::nullopt;
}
}
