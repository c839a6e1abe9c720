// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OpenDX_Quantity_h
#define FieldReaders_Formats_OpenDX_Quantity_h

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fieldreaders::dx
{
/// What a file's first comments say of its data. Each part may be empty.
struct Quantity
{
  std::string name;
  std::string unit;
  std::optional<double> time;
};

Quantity QuantityIn(const std::vector<std::string>& comments);

/// The comments, without their '#', that QuantityIn takes for `quantity`.
std::vector<std::string> CommentsFor(const Quantity& quantity);

/// Whether the comments are those of a writer that puts one map in a file.
bool AreSignedAsOneMap(const std::vector<std::string>& comments);

/// Whether a comment, without its first '#', is how a JCAMP-DX spectrum starts.
bool IsJcampTitle(std::string_view comment);
}

#endif
