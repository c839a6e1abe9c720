// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/BOV/Header.h"

#include "Core/Limits.h"
#include "Core/Text/Cursor.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"

#include <algorithm>
#include <cmath>

namespace fieldreaders::bov
{
namespace
{
std::string_view WithoutComment(std::string_view text)
{
  bool isQuoted = false;
  for (std::size_t i = 0; i < text.size(); ++i)
  {
    isQuoted = isQuoted != (text[i] == '"');
    if (!isQuoted && text[i] == '#' && (i == 0 || IsBlank(text[i - 1])))
    {
      return text.substr(0, i);
    }
  }
  return text;
}
}

std::string KeywordOf(std::string_view line)
{
  const std::size_t colon = line.find(':');
  if (colon == std::string_view::npos)
  {
    return {};
  }
  std::string keyword;
  bool followsGap = false;
  for (const char letter : line.substr(0, colon))
  {
    const bool isGap = letter == ' ' || letter == '\t' || letter == '_';
    if (!isGap && followsGap && !keyword.empty())
    {
      keyword += '_';
    }
    if (!isGap)
    {
      keyword += letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
    }
    followsGap = isGap;
  }
  constexpr std::array<std::array<std::string_view, 2>, 5> otherSpellings{
    { { "BYTEORDER", "DATA_ENDIAN" }, { "DATA_COMPONENT", "DATA_COMPONENTS" },
      { "BRICK_ORIGN", "BRICK_ORIGIN" }, { "VARIABLE_PALETTE_MIN", "VARIABLE_MIN" },
      { "VARIABLE_PALETTE_MAX", "VARIABLE_MAX" } }
  };
  for (const auto& [other, usual] : otherSpellings)
  {
    if (keyword == other)
    {
      return std::string(usual);
    }
  }
  return keyword;
}

Header::Header(Input& input)
  : File(input)
{
  Cursor cursor(input);
  cursor.SkipByteOrderMark();
  Entry* latest = nullptr;
  while (const std::optional<std::string_view> line = cursor.ReadLine())
  {
    if (const std::string comment = Contains(*line, "#") ? Squeezed(*line) : "";
        IsOneOf(comment, { "#cdm_array_shape:ijkn", "#cdm_array_shape:nijk" }))
    {
      this->Planar = EndsWith(comment, "ijkn");
    }
    const std::string_view text = Trim(WithoutComment(*line));
    const std::string keyword = KeywordOf(text);
    if (!keyword.empty())
    {
      const bool isRepeated = this->Has(keyword);
      latest = &(this->Entries[keyword] = { std::string(Trim(text.substr(text.find(':') + 1))),
                   cursor.LineOffset(), isRepeated });
      latest = keyword == "DATA_FILE" || keyword == "VARIABLE" ? nullptr : latest;
    }
    else if (latest != nullptr && LeadingNumber(text) && latest->value.size() < limits::LineBytes)
    {
      // Fortran's list-directed output wraps long lines.
      latest->value += Message(' ', text);
    }
  }
}

std::string Header::Name(const std::string& keyword) const
{
  const auto entry = this->Entries.find(keyword);
  if (entry == this->Entries.end())
  {
    return {};
  }
  const std::string& value = entry->second.value;
  return StartsWith(value, "\"") ? value.substr(1, value.find('"', 1) - 1) : value;
}

std::string Header::Word(const std::string& keyword) const
{
  const std::string name = this->Name(keyword);
  const std::vector<std::string_view> words = Split(name, BlanksAndCommas);
  return words.empty() ? std::string() : Lower(words.front());
}

std::vector<double> Header::Numbers(const std::string& keyword, std::size_t fewest) const
{
  const std::string value = this->Name(keyword);
  std::vector<double> numbers;
  for (const std::string_view word : Split(value, BlanksAndCommas))
  {
    const std::optional<double> number = LeadingNumber(word);
    if (!number || !std::isfinite(*number) || numbers.size() == 3)
    {
      break;
    }
    numbers.push_back(*number);
  }
  if (numbers.size() < fewest)
  {
    throw this->Unexpected(keyword, fewest == 1 ? "a finite number" : "three finite numbers");
  }
  return numbers;
}

double Header::Number(const std::string& keyword, double fallback) const
{
  return this->Has(keyword) ? this->Numbers(keyword, 1).front() : fallback;
}

Index3 Header::Counts(const std::string& keyword) const
{
  const std::vector<double> numbers =
    this->Numbers(keyword, Split(this->Name(keyword), BlanksAndCommas).size() == 2 ? 2 : 3);
  Index3 counts{ 1, 1, 1 };
  for (std::size_t axis = 0; axis < numbers.size(); ++axis)
  {
    if (numbers[axis] < 1 || numbers[axis] != std::floor(numbers[axis]))
    {
      throw this->Unexpected(keyword, "whole numbers of at least 1");
    }
    if (numbers[axis] >= limits::AxisPoints)
    {
      throw this->Unexpected(keyword, Message("sizes below the limit of ", limits::AxisPoints));
    }
    counts[axis] = static_cast<std::int64_t>(numbers[axis]);
  }
  return counts;
}

std::int64_t Header::Integer(const std::string& keyword, std::int64_t fallback) const
{
  if (!this->Has(keyword))
  {
    return fallback;
  }
  if (const std::optional<std::int64_t> exact = ParseInteger(this->Word(keyword)))
  {
    return *exact;
  }
  const double number = this->Number(keyword, 0);
  if (number != std::floor(number))
  {
    throw this->Unexpected(keyword, "a whole number");
  }
  constexpr double largest = 9e18;
  return static_cast<std::int64_t>(std::clamp(number, -largest, largest));
}

Error Header::Unexpected(const std::string& keyword, const std::string& expected) const
{
  const Entry& entry = this->Entries.at(keyword);
  return this->File.ErrorAtLine(entry.offset,
    Message("expected ", expected, " for ", keyword, ", found ", Quoted(entry.value)));
}
}
