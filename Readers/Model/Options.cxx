// SPDX-License-Identifier: BSD-3-Clause
#include "Model/Options.h"

#include "Core/Error.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace fieldreaders
{
namespace
{
std::string Folded(const std::string& name)
{
  std::string folded;
  for (const char letter : name)
  {
    if (IsLetter(letter) || IsDigit(letter))
    {
      folded += Lower(letter);
    }
  }
  return folded;
}

constexpr double LargestOptionNumber = 1e299;

/// The value that a word stands for, if it names one.
std::optional<double> ValueNamed(const Option& option, const std::string& word)
{
  static const std::vector<std::string> ofFlag{ "No", "Yes" };
  static const std::map<std::string, std::string> synonyms{ { "false", "no" }, { "true", "yes" } };
  std::string wanted = Folded(word);
  if (const auto synonym = synonyms.find(wanted); synonym != synonyms.end())
  {
    wanted = synonym->second;
  }
  const std::vector<std::string>& names =
    option.kind == Option::Kind::Flag ? ofFlag : option.choices;
  for (std::size_t i = 0; i < names.size(); ++i)
  {
    if (Folded(names[i]) == wanted)
    {
      return static_cast<double>(i);
    }
  }
  return std::nullopt;
}

Error Unsuitable(const Option& option, const std::string& found)
{
  std::string expected;
  for (const std::string& choice : option.choices)
  {
    expected += Message(expected.empty() ? "one of " : ", ", Quoted(choice));
  }
  if (option.kind == Option::Kind::Flag)
  {
    expected = "0 or 1";
  }
  else if (option.IsText())
  {
    expected = "a name";
  }
  else if (expected.empty())
  {
    expected = Message(option.defaults.size(), option.kind == Option::Kind::Integer ? " whole" : "",
      option.defaults.size() > 1 ? " numbers" : " number",
      option.least >= 0 ? Message(" of at least ", option.least) : "");
  }
  return UsageError(
    Message("expected ", expected, " for ", option.name, ", found ", Quoted(found)));
}
}

Option Option::Flag(std::string name, bool isOn, std::string help)
{
  return { std::move(name), Kind::Flag, { isOn ? 1.0 : 0.0 }, std::move(help), {}, 0, 1 };
}

Option Option::Choice(
  std::string name, std::vector<std::string> choices, std::string help, int usual)
{
  const auto last = static_cast<double>(choices.size() - 1);
  return { std::move(name), Kind::Choice, { static_cast<double>(usual) }, std::move(help),
    std::move(choices), 0, last };
}

Option Option::Integers(std::string name, std::vector<double> usual, double least, std::string help)
{
  return { std::move(name), Kind::Integer, std::move(usual), std::move(help), {}, least };
}

Option Option::Number(std::string name, double usual, std::string help)
{
  return { std::move(name), Kind::Number, { usual }, std::move(help), {}, 0, LargestOptionNumber };
}

Option Option::SignedNumbers(std::string name, std::vector<double> usual, std::string help)
{
  return { std::move(name), Kind::Number, std::move(usual), std::move(help), {},
    -LargestOptionNumber, LargestOptionNumber };
}

Option Option::ArrayName(std::string name, std::string help)
{
  return { std::move(name), Kind::ArrayName, {}, std::move(help) };
}

Option Option::Text(std::string name, std::string help)
{
  return { std::move(name), Kind::Text, {}, std::move(help) };
}

const Option* Options::Find(const std::string& name) const
{
  const OptionTable& table = *this->Table;
  // The engine spells the names exactly, and asks for every frame.
  auto found = std::find_if(
    table.begin(), table.end(), [&](const Option& option) { return option.name == name; });
  if (found == table.end())
  {
    found = std::find_if(table.begin(), table.end(),
      [wanted = Folded(name)](const Option& option) { return Folded(option.name) == wanted; });
  }
  return found == table.end() ? nullptr : &*found;
}

const Option& Options::About(const std::string& name) const
{
  if (const Option* option = this->Find(name))
  {
    return *option;
  }
  std::string known;
  for (const Option& option : *this->Table)
  {
    known += (known.empty() ? "" : ", ") + option.name;
  }
  throw UsageError(Message("there is no option ", Quoted(name), " here; ",
    known.empty() ? "there are none" : "the options are " + known));
}

void Options::Set(const std::string& name, const std::vector<double>& values)
{
  const Option& option = this->About(name);
  const auto suits = [&](double value)
  {
    return value >= option.least && value <= option.most &&
      (option.kind == Option::Kind::Number || value == std::floor(value));
  };
  if (values.size() != option.defaults.size() || !std::all_of(values.begin(), values.end(), suits))
  {
    std::string found;
    for (const double value : values)
    {
      found += Message(found.empty() ? "" : " ", value);
    }
    throw Unsuitable(option, found);
  }
  this->Values[&option] = values;
}

void Options::SetFromText(const std::string& name, const std::string& text)
{
  const Option& option = this->About(name);
  if (option.IsText())
  {
    this->Texts[&option] =
      option.kind == Option::Kind::ArrayName && text == "Automatic" ? "" : text;
    return;
  }
  if (const std::optional<double> value = ValueNamed(option, text))
  {
    this->Set(name, { *value });
    return;
  }
  std::vector<double> values;
  for (const std::string_view word : Split(text, BlanksAndCommas))
  {
    const std::optional<double> number = ParseNumber(word);
    if (!number)
    {
      throw Unsuitable(option, text);
    }
    values.push_back(*number);
  }
  this->Set(name, values);
}

const std::vector<double>& Options::Numbers(const std::string& name) const
{
  const Option& option = this->About(name);
  const auto found = this->Values.find(&option);
  return found == this->Values.end() ? option.defaults : found->second;
}

bool Options::Is(const std::string& name, const std::string& choice) const
{
  const Option& option = this->About(name);
  const std::optional<double> value = ValueNamed(option, choice);
  if (!value)
  {
    throw Unsuitable(option, choice);
  }
  return this->Number(name) == *value;
}

const std::string& Options::Choice(const std::string& name) const
{
  return this->About(name).choices.at(this->Integer(name));
}

std::string Options::Text(const std::string& name) const
{
  const auto found = this->Texts.find(&this->About(name));
  return found == this->Texts.end() ? std::string() : found->second;
}
}
