// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_Text_TextDecoding_h
#define FieldReaders_Core_Text_TextDecoding_h

#include "Core/IO/Input.h"

#include <string_view>

namespace fieldreaders
{
/// Turns UTF-16 into UTF-8 and CR line ends into LF, if `start` shows that the text has them.
std::unique_ptr<Input> DecodeText(std::unique_ptr<Input> text, std::string_view start);

/// The length of the UTF-8 byte-order mark at the start of `text`, or 0.
std::size_t ByteOrderMarkLength(std::string_view text);
}

#endif
