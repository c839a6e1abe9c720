// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OVF/Header.h"

#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"

#include <cmath>

namespace fieldreaders::ovf
{
std::optional<HeaderLine> ParseHeaderLine(std::string_view line)
{
  line = Trim(line);
  const std::size_t colon = line.find(':');
  if (!StartsWith(line, "#") || colon == std::string_view::npos || line.find("##") < colon)
  {
    return std::nullopt;
  }
  const std::string key = Squeezed(line.substr(1, colon - 1));
  const std::string_view value = line.substr(colon + 1);
  return HeaderLine{ key,
    Printable(
      Trim(key == "desc" ? value : value.substr(0, value.find("##"))), InvalidBytes::AsLatin1) };
}

void Header::Add(const HeaderLine& record, std::uint64_t offset)
{
  if (record.key == "desc")
  {
    this->DescLines.push_back(record.value);
  }
  else
  {
    this->Entries.insert_or_assign(record.key, Entry{ record.value, offset });
  }
}

std::string Header::Text(const std::string& key) const
{
  const auto found = this->Entries.find(key);
  return found == this->Entries.end() ? std::string() : found->second.value;
}

std::optional<double> Header::Number(const std::string& key) const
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

std::int64_t Header::Count(const std::string& key) const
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

Error Header::ErrorAt(const std::string& key, const std::string& cause) const
{
  const auto found = this->Entries.find(key);
  return found == this->Entries.end() ? Error(this->Path(), cause)
                                      : this->File->ErrorAtLine(found->second.offset, cause);
}
}
