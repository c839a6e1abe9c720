// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OVF_FieldData_h
#define FieldReaders_Formats_OVF_FieldData_h

#include "Formats/OVF/Header.h"
#include "Model/Frame.h"

namespace fieldreaders::ovf
{
/// Boris refuses a file without a unit of length, so we save "m" and take it back with this Desc.
constexpr const char* NoLengthUnit = "Length unit: unspecified";

/// The unit of the file's own lengths.
std::string MeshUnitOf(const Header& header);

/// The field data of a segment whose output is in `lengthUnit`.
std::vector<FieldEntry> MakeFieldData(
  const Header& header, const Storage& values, const std::string& lengthUnit);

/// Whether OOMMF or mumax wrote the header. Both put one segment in a file.
bool IsSignedAsOneFrame(const Header& header);

/// The segment's place in time, in seconds.
std::optional<double> TimeOf(const Header& header);

/// Whether a Desc line is one that the time is taken from.
bool StatesTime(std::string_view description);
}

#endif
