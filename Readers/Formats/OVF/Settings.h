// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OVF_Settings_h
#define FieldReaders_Formats_OVF_Settings_h

#include <array>

namespace fieldreaders::ovf
{
enum class LengthUnit
{
  /// Meters become nanometers; any other unit stays.
  Automatic,
  AsInFile,
  Meter,
  Micrometer,
  Nanometer,
  Angstrom
};

constexpr std::array<const char*, 6> LengthUnitNames{ "Automatic", "As in file", "m", "um", "nm",
  "Angstrom" };

enum class IsMagnetization
{
  Automatic,
  Yes,
  No
};

struct Settings
{
  LengthUnit lengthUnit = LengthUnit::Automatic;
  /// A rectangular mesh gives its cells' centers as points.
  bool valuesAtPoints = false;
  /// An irregular mesh gives a box for each sample.
  bool irregularAsVoxels = false;
  IsMagnetization isMagnetization = IsMagnetization::Automatic;
};
}

#endif
