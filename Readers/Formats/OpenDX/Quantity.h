// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OpenDX_Quantity_h
#define FieldReaders_Formats_OpenDX_Quantity_h

#include <string>
#include <string_view>
#include <vector>

namespace fieldreaders::dx
{
/// The name that a file's first comments give its data, or an empty one.
std::string QuantityIn(const std::vector<std::string>& comments, bool isFromApbs);

/// Whether a comment, without its first '#', is how a JCAMP-DX spectrum starts.
bool IsJcampTitle(std::string_view comment);
}

#endif
