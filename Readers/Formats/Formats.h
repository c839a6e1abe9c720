// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_Formats_h
#define FieldReaders_Formats_Formats_h

#include "Model/Format.h"

namespace fieldreaders
{
/// Every format that can be read.
const std::vector<FormatInfo>& AllFormats();

/// Throws if there is none of that name.
const FormatInfo& FormatNamed(const std::string& name);

/// The extension under any ".gz" or ".series".
std::string ExtensionOfData(const std::string& path);

/// Null if the extension is unknown. It does not look at the file.
const FormatInfo* FormatByExtension(const std::string& path);

/// The same, but also null if other programs share the extension and the file is not ours.
const FormatInfo* FindFormat(const std::string& path);

/// The format of a file that a user opens. It throws where FormatByExtension is null.
const FormatInfo& FormatOf(const std::string& path);

/// Whether a file may be of this format. A damaged one may, and so may one that cannot be looked
/// at, so that reading it can say what is wrong.
bool MayBeOf(const FormatInfo& format, const std::string& path);
}

#endif
