// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OVF/Lengths.h"

#include "Core/Error.h"
#include "Core/Numbers.h"
#include "Core/Strings.h"

#include <cmath>
#include <map>

namespace fieldreaders::ovf
{
namespace
{
std::optional<int> PowerOfMeter(const std::string& unit)
{
  static const std::map<std::string, int> powers{ { "m", 0 }, { "meter", 0 }, { "meters", 0 },
    { "metre", 0 }, { "metres", 0 }, { "cm", -2 }, { "mm", -3 }, { "um", -6 }, { "\u00B5m", -6 },
    { "\u03BCm", -6 }, { "micron", -6 }, { "nm", -9 }, { "angstrom", -10 }, { "a", -10 },
    { "\u00C5", -10 }, { "\u212B", -10 }, { "pm", -12 } };
  const auto found = powers.find(Lower(unit));
  return found == powers.end() ? std::nullopt : std::optional(found->second);
}

std::string NameOf(LengthUnit unit)
{
  switch (unit)
  {
    case LengthUnit::Meter:
      return "m";
    case LengthUnit::Micrometer:
      return "um";
    case LengthUnit::Angstrom:
      return "Angstrom";
    default:
      return "nm";
  }
}
}

double LengthScale::Apply(double length) const
{
  if (powerOfTen == 0 || !std::isfinite(length))
  {
    return length;
  }
  const std::string shortest = Message(length);
  const std::size_t mark = shortest.find('e');
  const std::int64_t exponent =
    mark == std::string::npos ? 0 : ParseInteger(shortest.substr(mark + 1)).value();
  return ParseNumber(Message(shortest.substr(0, mark), 'e', exponent + powerOfTen)).value();
}

std::optional<LengthScale> ScaleFor(const std::string& fileUnit, LengthUnit wanted)
{
  const std::optional<int> power = PowerOfMeter(fileUnit);
  if (wanted == LengthUnit::AsInFile || (wanted == LengthUnit::Automatic && power != 0))
  {
    return LengthScale{ fileUnit, 0 };
  }
  if (!power)
  {
    return std::nullopt;
  }
  return LengthScale{ NameOf(wanted), *power - PowerOfMeter(NameOf(wanted)).value() };
}
}
