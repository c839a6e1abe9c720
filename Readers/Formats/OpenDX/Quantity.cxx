// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/Quantity.h"

#include "Core/Strings.h"

#include <algorithm>

namespace fieldreaders::dx
{
namespace
{
/// The unit, in brackets, stays as it is.
std::string InSentenceCase(const std::string& text)
{
  const std::size_t unit = std::min(text.find('(', 1), text.size());
  return Printable(
    text.front() + Lower(text.substr(1, unit - 1)) + text.substr(unit), InvalidBytes::AsLatin1);
}
}

std::string QuantityIn(const std::vector<std::string>& comments, bool isFromApbs)
{
  const auto potential = std::find(comments.begin(), comments.end(), "POTENTIAL (kT/e)");
  if (potential != comments.end())
  {
    return InSentenceCase(*potential);
  }
  return isFromApbs && comments.size() > 1 ? InSentenceCase(comments[1]) : std::string();
}

bool IsJcampTitle(std::string_view comment)
{
  return StartsWith(Squeezed(comment), "#title=");
}
}
