// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_BOV_Header_h
#define FieldReaders_Formats_BOV_Header_h

#include "Core/IO/Input.h"
#include "Model/Box.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace fieldreaders::bov
{
/// In upper case with underscores, as messages name it; empty if the line has no colon.
std::string KeywordOf(std::string_view line);

/// The keywords of a .bov file.
class Header
{
public:
  explicit Header(Input& input);

  bool Has(const std::string& keyword) const { return this->Entries.count(keyword) != 0; }
  bool IsRepeated(const std::string& keyword) const
  {
    return this->Has(keyword) && this->Entries.at(keyword).isRepeated;
  }
  /// The text in quotes, or else the whole value. Empty if absent.
  std::string Name(const std::string& keyword) const;
  /// The first word, in lower case.
  std::string Word(const std::string& keyword) const;
  /// Up to three finite numbers. Throws if there are fewer than `fewest`.
  std::vector<double> Numbers(const std::string& keyword, std::size_t fewest) const;
  double Number(const std::string& keyword, double fallback) const;
  /// Three counts from 1 up, of which the last may be left out.
  Index3 Counts(const std::string& keyword) const;
  /// It saturates.
  std::int64_t Integer(const std::string& keyword, std::int64_t fallback) const;
  /// Whether the file holds one whole component after another, if CDMlib's comment tells.
  std::optional<bool> IsPlanar() const { return this->Planar; }

  const std::string& Path() const { return this->File.Path(); }
  /// "expected `expected` for KEYWORD, found ...", at the keyword's line.
  Error Unexpected(const std::string& keyword, const std::string& expected) const;

private:
  struct Entry
  {
    std::string value;
    std::uint64_t offset = 0;
    bool isRepeated = false;
  };

  Input& File;
  std::map<std::string, Entry> Entries;
  std::optional<bool> Planar;
};
}

#endif
