// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OVF_Options_h
#define FieldReaders_Formats_OVF_Options_h

namespace fieldreaders::ovf
{
enum class LengthUnit
{
  /// Metres become nanometres; any other unit stays.
  Automatic,
  AsInFile,
  Meter,
  Micrometer,
  Nanometer,
  Angstrom
};

struct Options
{
  LengthUnit lengthUnit = LengthUnit::Automatic;
  /// A rectangular mesh gives its cells' centres as points.
  bool valuesAtPoints = false;
  /// An irregular mesh gives a box for each sample.
  bool irregularAsVoxels = false;
  /// Adds the other frames of the run.
  bool wholeRun = false;
};
}

#endif
