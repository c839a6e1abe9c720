// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OVF_Notes_h
#define FieldReaders_Formats_OVF_Notes_h

#include "Formats/OVF/Header.h"
#include "Model/Frame.h"

namespace fieldreaders::ovf
{
/// The field data of a segment whose output is in `lengthUnit`.
std::vector<Note> MakeNotes(const Header& header, const std::string& lengthUnit);

/// The segment's place in time, in seconds.
std::optional<double> TimeOf(const Header& header);
}

#endif
