// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_AVS_Labels_h
#define FieldReaders_Formats_AVS_Labels_h

#include "Formats/AVS/Field.h"
#include "Model/Array.h"

namespace fieldreaders::avs
{
/// The arrays of a field, named but as yet without storages. Their widths add up to veclen.
std::vector<Array> NameArrays(const Header& header, const Field& field);
}

#endif
