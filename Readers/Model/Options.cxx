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
    folded.append(IsLetter(letter) || IsDigit(letter) ? 1 : 0, Lower(letter));
  }
  return folded;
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
  constexpr double largest = 1e299;
  return { std::move(name), Kind::Number, { usual }, std::move(help), {}, 0, largest };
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
  const std::string wanted = Folded(name);
  const auto found = std::find_if(this->Table->begin(), this->Table->end(),
    [&](const Option& option) { return Folded(option.name) == wanted; });
  return found == this->Table->end() ? nullptr : &*found;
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
  for (std::size_t i = 0; i < option.choices.size(); ++i)
  {
    if (Folded(option.choices[i]) == Folded(text))
    {
      this->Set(name, { static_cast<double>(i) });
      return;
    }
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

std::string Options::Text(const std::string& name) const
{
  const auto found = this->Texts.find(&this->About(name));
  return found == this->Texts.end() ? std::string() : found->second;
}
}
