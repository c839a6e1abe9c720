// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OVF_Columns_h
#define FieldReaders_Formats_OVF_Columns_h

#include "Formats/OVF/Header.h"
#include "Model/Array.h"

namespace fieldreaders::ovf
{
std::vector<std::string> SplitTclList(std::string_view list);

/// The named arrays in `values`, which holds all the values of each sample.
std::vector<Array> MakeArrays(const Header& header, const Storage& values, Centering centering);
}

#endif
