// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_Lengths_h
#define FieldReaders_Model_Lengths_h

#include <optional>
#include <string>

namespace fieldreaders
{
/// Takes lengths to another unit.
struct LengthScale
{
  std::string unit;
  int powerOfTen = 0;

  /// Moves the decimal point, so that 3e-9 m is 3 nm and not 3.0000000000000004.
  double Apply(double length) const;
};

/// Nothing if either unit is unknown.
std::optional<LengthScale> ScaleBetween(const std::string& from, const std::string& to);
}

#endif
