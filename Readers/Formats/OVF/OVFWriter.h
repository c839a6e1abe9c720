// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OVF_OVFWriter_h
#define FieldReaders_Formats_OVF_OVFWriter_h

#include "Model/Writer.h"

namespace fieldreaders::ovf
{
/// Saves OVF 2.0.
WriterInfo Writer();
}

#endif
