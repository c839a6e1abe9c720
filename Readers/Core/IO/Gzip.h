// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_IO_Gzip_h
#define FieldReaders_Core_IO_Gzip_h

#include "Core/IO/Input.h"

namespace fieldreaders
{
/// Inflates all members of a gzip file as one stream.
std::unique_ptr<Input> OpenGzip(std::unique_ptr<Input> file);
}

#endif
