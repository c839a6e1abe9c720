// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OpenDX_OpenDXWriter_h
#define FieldReaders_Formats_OpenDX_OpenDXWriter_h

#include "Model/Writer.h"

namespace fieldreaders::dx
{
/// Saves maps in APBS's layout.
WriterInfo Writer();
}

#endif
