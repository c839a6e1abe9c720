// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OpenDX_Parser_h
#define FieldReaders_Formats_OpenDX_Parser_h

#include "Formats/OpenDX/Library.h"

namespace fieldreaders::dx
{
/// Reads the objects of one file. Their values stay where they are.
Document Parse(Input& input, Library& library);
}

#endif
