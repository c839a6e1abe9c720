// SPDX-License-Identifier: BSD-3-Clause
#include "Model/Lengths.h"

#include "Core/Error.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"

#include <cmath>

namespace fieldreaders
{
namespace
{
std::optional<int> PowerOfMeter(const std::string& unit)
{
  return Lookup<int>(Lower(unit),
    { { "m", 0 }, { "meter", 0 }, { "meters", 0 }, { "metre", 0 }, { "metres", 0 }, { "cm", -2 },
      { "mm", -3 }, { "um", -6 }, { "\u00B5m", -6 }, { "\u03BCm", -6 }, { "micron", -6 },
      { "nm", -9 }, { "angstrom", -10 }, { "a", -10 }, { "\u00C5", -10 }, { "\u212B", -10 },
      { "pm", -12 } });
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

std::optional<LengthScale> ScaleBetween(const std::string& from, const std::string& to)
{
  const std::optional<int> before = PowerOfMeter(from);
  const std::optional<int> after = PowerOfMeter(to);
  return before && after ? std::optional(LengthScale{ to, *before - *after }) : std::nullopt;
}
}
