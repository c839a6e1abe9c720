// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OVF/Run.h"

#include "Core/Error.h"
#include "Core/IO/Open.h"
#include "Core/IO/Paths.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"

#include <algorithm>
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

std::optional<FrameName> ParseFrameName(std::string_view name)
{

  const std::string extension = ExtensionOf(name);
  if (std::find(Extensions.begin(), Extensions.end(), extension) == Extensions.end())
  {
    return std::nullopt;
  }
  const std::string_view stem =
    name.substr(0, name.size() - extension.size() - (Lower(name.back()) == 'z' ? 4 : 1));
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
    return FrameName{ FrameName::Style::Oommf, Message(rest, '.', extension),
      std::string(isPass ? rest : BaseOf(rest)), { number(stage), number(last) } };
  }
  if (last.size() < CounterDigits || extension != "ovf")
  {
    return FrameName{ FrameName::Style::Numbered, Message(beforeLast, '.', extension), "",
      { 0, number(last) } };
  }
  const std::size_t counter = stem.size() - CounterDigits;
  return FrameName{ FrameName::Style::Mumax, Message(stem.substr(0, counter), '.', extension), "",
    { 0, number(stem.substr(counter)) } };
}

RunName RunNameOf(const std::string& path)
{
  const std::optional<FrameName> name = ParseFrameName(BaseNameOf(path));
  return name ? RunName{ Message(FolderOf(path), '#', name->quantity), name->numbers }
              : RunName{ path };
}

std::vector<std::string> WholeRuns(const std::vector<std::string>& paths)
{
  std::set<std::string> stems;
  for (const std::string& path : paths)
  {
    stems.insert(RunNameOf(path).stem);
  }
  std::vector<std::string> whole;
  const std::vector<std::string> all =
    WithFilesBeside(paths, [](const std::string& /*name*/) { return true; });
  for (const std::vector<std::string>& run : GroupByName(all, RunNameOf))
  {
    if (stems.count(RunNameOf(run.front()).stem) == 0)
    {
      break;
    } // The given runs come first.
    whole.insert(whole.end(), run.begin(), run.end());
  }
  return whole;
}

Frame FirstFrameOf(const Format& format, const std::string& path)
{
  try
  {
    Context context;
    context.purpose = Purpose::ListSteps;
    return format.Describe(*Open(MakeSource(path)), context).front();
  }
  catch (const Error& error)
  {
    return { std::nullopt, {}, error };
  }
}

bool IsAloneAtItsTime(const Format& format, const std::string& path, double time)
{
  const std::size_t end = Lower(path).rfind(".ovf");
  const std::int64_t own =
    ParseInteger(path.substr(end - CounterDigits, CounterDigits)).value_or(0);
  const auto sharesTime = [&](std::int64_t counter)
  {
    std::string digits = Message(counter);
    digits.insert(0, CounterDigits - std::min(CounterDigits, digits.size()), '0');
    const std::string other = path.substr(0, end - CounterDigits) + digits + path.substr(end);
    return PathExists(other) && FirstFrameOf(format, other).time == time;
  };
  return !sharesTime(own - 1) && !sharesTime(own + 1);
}

std::optional<RowQuery> RowOfFrame(
  const Format& format, const std::string& path, const Frame& frame)
{
  const std::optional<FrameName> name = ParseFrameName(BaseNameOf(path));
  if (!name || name->style == FrameName::Style::Numbered)
  {
    return std::nullopt;
  }
  const bool isOommf = name->style == FrameName::Style::Oommf;
  const std::optional<std::string> table =
    FindNamedFile(path, isOommf ? name->base + ".odt" : "table.txt");
  // mumax3's table has the times as floats.
  constexpr double rounding = 2e-7;
  if (table && isOommf)
  {
    // A run that is started again overwrites its frames and appends to its table.
    RowQuery query{ *table,
      { { "Stage", static_cast<double>(name->numbers.first) },
        { "Iteration", static_cast<double>(name->numbers.second) } },
      true };
    if (frame.time)
    {
      query.keys.push_back({ "Simulation time", *frame.time, rounding, false });
    }
    return query;
  }
  if (table && frame.time && IsAloneAtItsTime(format, path, *frame.time))
  {
    return RowQuery{ *table, { { "t", *frame.time, rounding } }, false };
  }
  return std::nullopt;
}
}
