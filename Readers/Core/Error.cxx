// SPDX-License-Identifier: BSD-3-Clause
#include "Core/Error.h"

#include "Core/Sizes.h"
#include "Core/Strings.h"

namespace fieldreaders
{
Error::Error(const std::string& file, const std::string& cause)
  : std::runtime_error(Printable(Message(file, ": ", cause)))
{
}

Error::Error(const std::string& file, const std::string& place, const std::string& cause)
  : Error(Message(file, ", ", place), cause)
{
}

bool Error::IsAbout(const std::string& file) const
{
  return StartsWith(this->what(), Printable(file + ":")) ||
    StartsWith(this->what(), Printable(file + ","));
}

std::string Quoted(std::string_view word)
{
  constexpr std::size_t longest = 60;
  return Message('"', Printable(word.substr(0, longest)), word.size() > longest ? "...\"" : "\"");
}

std::string Amount(std::uint64_t size)
{
  return size == Unbounded ? "more than 2^64" : Message(size);
}
}
