// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Values_Avx2Numbers_h
#define FieldReaders_Values_Avx2Numbers_h

#include <cstdint>
#include <optional>
#include <string_view>

// The usual numbers between blanks, many bytes at a time, on processors that have AVX2. Elsewhere
// these take nothing. They give bit for bit what NumberParser gives without them.
namespace fieldreaders
{
/// Parses up to `most` words from `at`, which is a place in `text` where no word goes on. It stops
/// before a word that is not wholly a number, and near the end. `at` goes to the end of the last.
std::uint64_t ParseWide(std::string_view text, const char*& at, double* values, std::uint64_t most);
std::uint64_t ParseWide(std::string_view text, const char*& at, float* values, std::uint64_t most);
std::uint64_t ParseWide(
  std::string_view text, const char*& at, std::int32_t* values, std::uint64_t most);

/// Counts the words that start in whole blocks at the front of `text`, and takes off all but the
/// last byte of those. Nothing if they hold more than blanks and what plain numbers are made of.
std::optional<std::uint64_t> CountWide(std::string_view& text);
}

#endif
