// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OpenDX_InlineValues_h
#define FieldReaders_Formats_OpenDX_InlineValues_h

#include "Formats/OpenDX/ArrayClauses.h"
#include "Model/Format.h"

namespace fieldreaders::dx
{
/// Notes where the values that stand next in the file lie, and moves the tokens past them.
/// `fillsGrid` says that such an array is usually the file's last.
/// False if they are taken to be the last thing of interest, so that the file is done.
bool PassValues(Tokens& tokens, Stored& array, const Mode& mode, bool fillsGrid, Context& context);

/// Whether the first comment says that APBS wrote the file.
bool IsFromApbs(const Tokens& tokens);
}

#endif
