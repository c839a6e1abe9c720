// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Writing_PngWriter_h
#define FieldReaders_Engine_Writing_PngWriter_h

#include "Model/Writer.h"

namespace fieldreaders
{
/// Saves one layer of an image as a picture, in the colors of the default display.
WriterInfo PngWriter();
}

#endif
