// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OVF/FrameNames.h"

#include "Core/Error.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"

namespace fieldreaders::ovf
{
namespace
{
/// Removes the digits at the end of `text`, and gives them.
std::string_view TakeDigits(std::string_view& text)
{
  std::size_t first = text.size();
  while (first > 0 && IsDigit(text[first - 1]))
  {
    --first;
  }
  const std::string_view digits = text.substr(first);
  text.remove_suffix(digits.size());
  return digits;
}

bool TakeSuffix(std::string_view& text, std::string_view suffix)
{
  const bool isThere = EndsWith(text, suffix);
  text.remove_suffix(isThere ? suffix.size() : 0);
  return isThere;
}

/// A base name may hold anything, so it ends where the source's class starts. The title names that
/// class. Without a title, most classes start with Oxs_.
std::string_view BaseOf(std::string_view stem, std::string_view title)
{
  std::size_t end = std::string_view::npos;
  if (Contains(title, ":"))
  {
    end = stem.rfind(Message('-', title.substr(0, title.find(':')), '-'));
  }
  if (end == std::string_view::npos)
  {
    end = stem.rfind("-Oxs_");
  }
  return stem.substr(0, end == std::string_view::npos ? stem.find('-') : end);
}

std::optional<SolverName> ParseOommfName(
  std::string_view stem, std::string_view extension, std::string_view title)
{
  const std::string_view iteration = TakeDigits(stem);
  const bool isPass = TakeSuffix(stem, "-pass");
  const std::string_view stage = isPass || TakeSuffix(stem, "-") ? TakeDigits(stem) : "";
  const bool fits = isPass ? TakeSuffix(stem, ".field")
                           : stage.size() >= 2 && iteration.size() >= 7 && TakeSuffix(stem, "-");
  if (!fits || stage.empty() || iteration.empty())
  {
    return std::nullopt;
  }
  const std::string base(isPass ? stem : BaseOf(stem, title));
  return SolverName{ Message(stem, NumberMark, NumberMark, extension), "OOMMF " + base,
    base + ".odt", ParseInteger(stage), std::string(iteration),
    isPass ? extension == ".omf" : EndsWith(stem, "-Magnetization") };
}

std::optional<SolverName> ParseMumaxName(std::string_view stem, std::string_view extension)
{
  constexpr std::size_t counterDigits = 6;
  std::string_view before = stem;
  const std::size_t digits = TakeDigits(before).size();
  const bool isFraction =
    digits == counterDigits && TakeSuffix(before, ".") && !TakeDigits(before).empty();
  if (digits < counterDigits || isFraction || Lower(extension) != ".ovf")
  {
    return std::nullopt;
  }
  const std::string_view quantity = stem.substr(0, stem.size() - counterDigits);
  return SolverName{ Message(quantity, NumberMark, extension), "mumax", "table.txt", std::nullopt,
    std::string(stem.substr(quantity.size())),
    quantity == "m" || EndsWith(quantity, "_magnetization") };
}
}

std::optional<SolverName> ParseFrameName(std::string_view name, std::string_view title)
{
  TakeSuffix(name, ".gz");
  const std::string_view stem = name.substr(0, name.rfind('.'));
  const std::string_view extension = name.substr(stem.size());
  std::optional<SolverName> parsed = ParseOommfName(stem, extension, title);
  return parsed ? std::move(parsed) : ParseMumaxName(stem, extension);
}
}
