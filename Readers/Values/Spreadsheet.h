// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Values_Spreadsheet_h
#define FieldReaders_Values_Spreadsheet_h

#include <cstdint>
#include <optional>
#include <string_view>

namespace fieldreaders
{
/// Something in a text that moves values from their places, if it is what it seems.
struct Oddity
{
  std::uint64_t offset = 0;
  const char* cause = nullptr;
};

/// Looks for decimal commas and empty cells. `isOneColumn` says that every word is a wanted value.
std::optional<Oddity> FindSpreadsheetOddity(std::string_view text, bool isOneColumn);
}

#endif
