// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_Text_TextDecoding_h
#define FieldReaders_Core_Text_TextDecoding_h

#include "Core/IO/Input.h"

#include <string_view>

namespace fieldreaders
{
/// Whether a text that starts so is UTF-16, or ends its lines with CR alone.
bool NeedsDecoding(std::string_view start);

/// All of such a text as UTF-8 in which LF ends the lines.
std::string DecodeText(Input& file);

/// The length of the UTF-8 byte-order mark at the start of `text`, or 0.
std::size_t ByteOrderMarkLength(std::string_view text);
}

#endif
