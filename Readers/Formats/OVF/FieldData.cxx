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
using DescKeys = std::initializer_list<std::string_view>;

/// MicroMagnum writes "key = value", and the others "key: value".
std::size_t EndOfKey(std::string_view line)
{
  return std::min(line.find(':'), line.find('='));
}

/// Which of the keys, given in lower case, a Desc line has. Empty if none.
std::string_view KeyAmong(std::string_view line, DescKeys keys)
{
  const std::size_t end = EndOfKey(line);
  const std::string_view own = Trim(line.substr(0, end));
  const auto isOwn = [&](std::string_view key)
  {
    return std::equal(
      own.begin(), own.end(), key.begin(), key.end(), [](char a, char b) { return Lower(a) == b; });
  };
  const auto* const found = std::find_if(keys.begin(), keys.end(), isOwn);
  return end == std::string_view::npos || found == keys.end() ? std::string_view() : *found;
}

std::string_view TimeKeyOf(std::string_view line)
{
  return KeyAmong(line, { "total simulation time", "time (s)", "time" });
}

/// The first `count` numbers of the first Desc line for which `keyOf` finds a key. Of several lines
/// with that key the last holds: mumax+ gives the time of the stage, and then the total.
template <class KeyFinder>
std::optional<std::vector<double>> NumbersInDesc(
  const Header& header, const KeyFinder& keyOf, std::size_t count)
{
  std::optional<std::vector<double>> found;
  std::string_view foundKey;
  for (const std::string_view line : header.Descriptions())
  {
    const std::string_view key = keyOf(line);
    if (key.empty() || (found && key != foundKey))
    {
      continue;
    }
    std::vector<double> numbers;
    for (const std::string_view word : Split(line.substr(EndOfKey(line) + 1), BlanksAndCommas))
    {
      const std::optional<double> number = LeadingNumber(word);
      if (!number || numbers.size() == count)
      {
        break;
      }
      numbers.push_back(*number);
    }
    if (numbers.size() == count)
    {
      found = std::move(numbers);
      foundKey = key;
    }
  }
  return found;
}

std::optional<std::vector<double>> Described(const Header& header, DescKeys keys, std::size_t count)
{
  return NumbersInDesc(
    header, [&](std::string_view line) { return KeyAmong(line, keys); }, count);
}

std::optional<std::vector<double>> SimulationTime(const Header& header)
{
  return NumbersInDesc(header, TimeKeyOf, 1);
}
}

bool StatesTime(std::string_view description)
{
  return !TimeKeyOf(description).empty();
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
  entries.reserve(12);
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
