// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/Quantity.h"

#include "Core/Error.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"

#include <algorithm>
#include <cmath>

namespace fieldreaders::dx
{
namespace
{
constexpr const char* OwnSignature = "Data from FieldReaders";
constexpr const char* PotentialComment = "POTENTIAL (kT/e)";
constexpr const char* PotentialUnit = "kT/e";

bool IsFromApbs(const std::vector<std::string>& comments)
{
  return comments.size() > 1 && Contains(comments.front(), "APBS");
}

bool IsOurs(const std::vector<std::string>& comments)
{
  return !comments.empty() && comments.front() == OwnSignature;
}

/// The unit, in brackets, stays as it is.
std::string InSentenceCase(const std::string& text)
{
  const std::size_t unit = std::min(text.find('(', 1), text.size());
  return Printable(text.front() + Lower(text.substr(1, unit - 1)) + text.substr(unit));
}

std::string ValueOf(const std::vector<std::string>& comments, std::string_view key)
{
  const auto found = std::find_if(comments.begin(), comments.end(),
    [&](const std::string& comment) { return StartsWith(comment, key); });
  return found == comments.end() ? std::string() : Printable(Trim(found->substr(key.size())));
}
}

Quantity QuantityIn(const std::vector<std::string>& comments)
{
  Quantity quantity;
  if (IsOurs(comments))
  {
    const std::optional<double> time = ParseNumber(ValueOf(comments, "Time:"));
    return { ValueOf(comments, "Name:"), ValueOf(comments, "Unit:"),
      time && std::isfinite(*time) ? time : std::nullopt };
  }
  if (std::find(comments.begin(), comments.end(), PotentialComment) != comments.end())
  {
    quantity.name = InSentenceCase(PotentialComment);
  }
  else if (IsFromApbs(comments))
  {
    quantity.name = InSentenceCase(comments[1]);
  }
  for (const std::string& comment : comments)
  {
    // APBS's "kT/e/A^2" is another unit.
    for (const std::string_view word : Split(comment, " \t,;()[]"))
    {
      quantity.unit = Lower(word) == Lower(PotentialUnit) ? PotentialUnit : quantity.unit;
    }
  }
  return quantity;
}

std::vector<std::string> CommentsFor(const Quantity& quantity)
{
  std::vector<std::string> comments{ OwnSignature, "Name: " + quantity.name };
  if (!quantity.unit.empty())
  {
    comments.push_back("Unit: " + quantity.unit);
  }
  if (quantity.time)
  {
    comments.push_back(Message("Time: ", *quantity.time));
  }
  return comments;
}

bool AreSignedAsOneMap(const std::vector<std::string>& comments)
{
  return IsOurs(comments) || (IsFromApbs(comments) && StartsWith(comments.front(), "Data from"));
}

bool IsJcampTitle(std::string_view comment)
{
  return StartsWith(Squeezed(comment), "#title=");
}
}
