// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_Text_Numbers_h
#define FieldReaders_Core_Text_Numbers_h

#include <cstdint>
#include <optional>
#include <string_view>

// Numbers as C, Fortran and Windows spell them, rounded correctly, whatever the locale.
namespace fieldreaders
{
/// Parses the longest number at `begin`. Returns its end, or null if there is none.
const char* ParseNumberPrefix(const char* begin, const char* end, double& value);
const char* ParseNumberPrefix(const char* begin, const char* end, float& value);

/// The number at the start of `text`, whatever follows it.
std::optional<double> LeadingNumber(std::string_view text);

/// The number that is the whole of `word`.
std::optional<double> ParseNumber(std::string_view word);

/// The whole number that is the whole of `word`, also as "12." or "1e3". It saturates at 64 bits.
std::optional<std::int64_t> ParseInteger(std::string_view word);

/// The most characters that FormatNumber writes.
constexpr std::size_t LongestNumber = 24;
/// Writes the shortest text that reads back as `number`, and gives its end.
char* FormatNumber(double number, char* to);
}

#endif
