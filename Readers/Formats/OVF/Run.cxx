// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OVF/Run.h"

#include "Core/Error.h"
#include "Core/Numbers.h"
#include "Core/Paths.h"
#include "Core/Strings.h"

#include <map>
#include <set>
#include <utility>

namespace fieldreaders::ovf
{
namespace
{
constexpr std::size_t CounterDigits = 6;

/// Removes the digits at the end of `text`, and gives them.
std::string_view TakeDigits(std::string_view& text)
{
  const std::string_view digits = text.substr(text.find_last_not_of("0123456789") + 1);
  text.remove_suffix(digits.size());
  return digits;
}

bool TakeSuffix(std::string_view& text, std::string_view suffix)
{
  const bool isThere = EndsWith(text, suffix);
  text.remove_suffix(isThere ? suffix.size() : 0);
  return isThere;
}

/// The base may hold dashes itself; the source is a class such as Oxs_TimeDriver.
std::string_view BaseOf(std::string_view stem)
{
  for (std::size_t dash = stem.find('-'); dash != std::string_view::npos;
       dash = stem.find('-', dash + 1))
  {
    const std::string_view word = stem.substr(dash + 1, stem.find('-', dash + 1) - dash - 1);
    if (Contains(word, "_") && IsLetter(word.front()) && Lower(word.front()) != word.front())
    {
      return stem.substr(0, dash);
    }
  }
  return stem.substr(0, stem.find('-'));
}
}

std::optional<RunName> ParseRunName(std::string_view name)
{
  static const std::set<std::string> extensions{ "ovf", "omf", "ohf", "oef", "obf", "svf" };
  const std::string extension = ExtensionOf(name);
  if (extensions.count(extension) == 0)
  {
    return std::nullopt;
  }
  const std::string_view stem = name.substr(0, Lower(name).rfind("." + extension));
  std::string_view rest = stem;
  const std::string_view last = TakeDigits(rest);
  if (last.empty())
  {
    return std::nullopt;
  }
  const std::string_view beforeLast = rest;
  const auto number = [](std::string_view digits) { return ParseInteger(digits).value_or(0); };

  const bool isPass = TakeSuffix(rest, "-pass");
  const std::string_view stage = isPass || TakeSuffix(rest, "-") ? TakeDigits(rest) : "";
  if (!stage.empty() &&
    (isPass ? TakeSuffix(rest, ".field")
            : stage.size() >= 2 && last.size() >= 7 && TakeSuffix(rest, "-")))
  {
    return RunName{ RunName::Style::Oommf, Message(rest, '.', extension),
      std::string(isPass ? rest : BaseOf(rest)), { number(stage), number(last) } };
  }
  if (last.size() < CounterDigits || extension != "ovf")
  {
    return RunName{ RunName::Style::Numbered, Message(beforeLast, '.', extension), "",
      { 0, number(last) } };
  }
  const std::size_t counter = stem.size() - CounterDigits;
  return RunName{ RunName::Style::Mumax, Message(stem.substr(0, counter), '.', extension), "",
    { 0, number(stem.substr(counter)) } };
}

std::vector<std::string> WholeRuns(const std::vector<std::string>& paths)
{
  std::map<std::string, std::map<std::pair<std::int64_t, std::int64_t>, std::string>> runs;
  const auto note = [&](const std::string& folder, const std::string& name)
  {
    if (const std::optional<RunName> run = ParseRunName(name))
    {
      runs[folder + run->quantity].emplace(run->numbers, folder + name);
    }
  };
  std::set<std::string> folders;
  for (const std::string& path : paths)
  {
    note(FolderOf(path), BaseNameOf(path));
    folders.insert(FolderOf(path));
  }
  for (const std::string& folder : folders)
  {
    for (const std::string& name : ListFolder(folder))
    {
      note(folder, name);
    }
  }

  std::vector<std::string> whole;
  for (const std::string& path : paths)
  {
    const std::optional<RunName> run = ParseRunName(BaseNameOf(path));
    if (!run)
    {
      whole.push_back(path);
      continue;
    }
    for (const auto& frame : std::exchange(runs[FolderOf(path) + run->quantity], {}))
    {
      whole.push_back(frame.second);
    }
  }
  return whole;
}
}
