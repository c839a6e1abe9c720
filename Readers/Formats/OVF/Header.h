// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OVF_Header_h
#define FieldReaders_Formats_OVF_Header_h

#include "Core/Text/Cursor.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace fieldreaders::ovf
{

/// A line "# key: value".
struct HeaderLine
{
  /// In lower case, without blanks.
  std::string key;
  std::string value;
};

std::optional<HeaderLine> ParseHeaderLine(std::string_view line);

/// The records of one segment. Keys are asked for in lower case, without blanks.
class Header
{
public:
  explicit Header(Input& input)
    : File(&input)
  {
  }

  void Add(const HeaderLine& record, std::uint64_t offset);

  bool Has(const std::string& key) const { return !this->Text(key).empty(); }
  /// Empty if absent.
  std::string Text(const std::string& key) const;
  /// Throws if it is there and not a finite number.
  std::optional<double> Number(const std::string& key) const;
  /// Throws unless it is a whole number from 1 up.
  std::int64_t Count(const std::string& key) const;
  const std::vector<std::string>& Descriptions() const { return this->DescLines; }

  const std::string& Path() const { return this->File->Path(); }
  Error ErrorAt(const std::string& key, const std::string& cause) const;

private:
  struct Entry
  {
    std::string value;
    std::uint64_t offset;
  };

  Input* File;
  std::map<std::string, Entry> Entries;
  std::vector<std::string> DescLines;
};
}

#endif
