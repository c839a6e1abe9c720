// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OVF/Header.h"

#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"

#include <algorithm>
#include <cmath>

namespace fieldreaders::ovf
{
namespace
{
std::size_t PlaceOfKey(std::string_view key)
{
  const auto isKey = [&](std::string_view used)
  { return used.size() == key.size() && used.front() == key.front() && used == key; };
  return std::find_if(UsedKeys.begin(), UsedKeys.end(), isKey) - UsedKeys.begin();
}
}

std::optional<KeyValueLine> ParseKeyValueLine(std::string_view line)
{
  line = Trim(line);
  const std::size_t colon = line.find(':');
  if (!StartsWith(line, "#") || colon == std::string_view::npos || line.find("##") < colon)
  {
    return std::nullopt;
  }
  std::string key = Squeezed(line.substr(1, colon - 1));
  std::string_view value = line.substr(colon + 1);
  if (key != "desc")
  {
    value = value.substr(0, value.find("##"));
  }
  return KeyValueLine{ std::move(key), Printable(Trim(value)) };
}

void Header::Add(KeyValueLine record, std::uint64_t offset)
{
  if (record.key == "desc")
  {
    this->DescLines.push_back(std::move(record.value));
  }
  else if (const std::size_t place = PlaceOfKey(record.key); place < UsedKeys.size())
  {
    this->Entries[place] = { std::move(record.value), offset, true };
  }
}

const std::string& Header::Text(std::string_view key) const
{
  return this->Entries.at(PlaceOfKey(key)).value;
}

std::optional<double> Header::Number(std::string_view key) const
{
  if (!this->Has(key))
  {
    return std::nullopt;
  }
  const std::optional<double> number = ParseNumber(this->Text(key));
  if (!number || !std::isfinite(*number))
  {
    throw this->ErrorAt(
      key, Message("expected a finite number for ", key, ", found ", Quoted(this->Text(key))));
  }
  return number;
}

std::int64_t Header::Count(std::string_view key) const
{
  if (!this->Has(key))
  {
    throw this->ErrorAt(key, Message("the header is missing its ", key, " record"));
  }
  const std::optional<std::int64_t> count = ParseInteger(this->Text(key));
  if (!count || *count < 1)
  {
    throw this->ErrorAt(key,
      Message(
        "expected a whole number of at least 1 for ", key, ", found ", Quoted(this->Text(key))));
  }
  return *count;
}

Error Header::ErrorAt(std::string_view key, const std::string& cause) const
{
  const Entry& entry = this->Entries.at(PlaceOfKey(key));
  return entry.isGiven ? this->File->ErrorAtLine(entry.offset, cause) : Error(this->Path(), cause);
}
}
