// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Writing_Writers_h
#define FieldReaders_Engine_Writing_Writers_h

#include "Model/Writer.h"

namespace fieldreaders
{
const std::vector<WriterInfo>& AllWriters();
/// Throws if there is none of that name.
const WriterInfo& WriterNamed(const std::string& name);
/// By the file's extension. Null if that cannot be written.
const WriterInfo* FindWriterFor(const std::string& path);
/// The same, but it throws.
const WriterInfo& WriterFor(const std::string& path);
/// Such as ".ovf, .omf", for messages.
std::string WriterExtensions();
}

#endif
