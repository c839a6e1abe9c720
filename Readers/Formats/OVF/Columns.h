// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OVF_Columns_h
#define FieldReaders_Formats_OVF_Columns_h

#include "Formats/OVF/Header.h"
#include "Model/Frame.h"
#include "Model/Options.h"

namespace fieldreaders::ovf
{
/// Gives a block the named arrays in `values`, which holds all the values of each sample.
void AddArrays(const Header& header, const Storage& values, Centering centering,
  const Options& chosen, Block& block);
}

#endif
