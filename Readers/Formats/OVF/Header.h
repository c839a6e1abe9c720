// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OVF_Header_h
#define FieldReaders_Formats_OVF_Header_h

#include "Core/Text/Cursor.h"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace fieldreaders::ovf
{

/// A line "# key: value".
struct KeyValueLine
{
  /// In lower case, without blanks.
  std::string key;
  std::string value;
};

std::optional<KeyValueLine> ParseKeyValueLine(std::string_view line);

/// Records with other keys are skipped.
constexpr std::array<std::string_view, 25> UsedKeys{ "title", "meshtype", "meshunit",
  "segmentcount", "pointcount", "valuedim", "valuelabels", "valueunit", "valueunits",
  "valuemultiplier", "xnodes", "ynodes", "znodes", "xbase", "ybase", "zbase", "xstepsize",
  "ystepsize", "zstepsize", "xmin", "ymin", "zmin", "xmax", "ymax", "zmax" };

/// The records of one segment. Only the UsedKeys may be asked for.
class Header
{
public:
  explicit Header(Input& input)
    : File(&input)
  {
  }

  void Add(KeyValueLine record, std::uint64_t offset);

  bool Has(std::string_view key) const { return !this->Text(key).empty(); }
  /// Empty if absent.
  const std::string& Text(std::string_view key) const;
  /// Throws if it is there and not a finite number.
  std::optional<double> Number(std::string_view key) const;
  /// Throws unless it is a whole number from 1 up.
  std::int64_t Count(std::string_view key) const;
  const std::vector<std::string>& Descriptions() const { return this->DescLines; }

  const std::string& Path() const { return this->File->Path(); }
  Error ErrorAt(std::string_view key, const std::string& cause) const;

private:
  struct Entry
  {
    std::string value;
    std::uint64_t offset = 0;
    bool isGiven = false;
  };

  Input* File;
  std::array<Entry, UsedKeys.size()> Entries;
  std::vector<std::string> DescLines;
};
}

#endif
