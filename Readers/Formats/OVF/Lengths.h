// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OVF_Lengths_h
#define FieldReaders_Formats_OVF_Lengths_h

#include "Formats/OVF/Options.h"

#include <optional>
#include <string>

namespace fieldreaders::ovf
{
/// Takes a file's lengths to the unit of the output.
struct LengthScale
{
  std::string unit;
  int powerOfTen = 0;

  /// Moves the decimal point, so that 3e-9 m is 3 nm and not 3.0000000000000004.
  double Apply(double length) const;
};

/// Nothing if a unit is asked for and the file's own is unknown.
std::optional<LengthScale> ScaleFor(const std::string& fileUnit, LengthUnit wanted);
}

#endif
