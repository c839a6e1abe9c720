// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OpenDX_InlineValues_h
#define FieldReaders_Formats_OpenDX_InlineValues_h

#include "Formats/OpenDX/ArrayClauses.h"
#include "Model/Format.h"

namespace fieldreaders::dx
{
/// Notes where the values that stand next in the file lie, and moves the tokens past them.
/// `isMap` says that they fill the file's first grid. False if the rest of the file is left unread,
/// since it is APBS's and so has no more to say.
bool PassValues(Tokens& tokens, Stored& array, const Mode& mode, bool isMap, Context& context);

}

#endif
