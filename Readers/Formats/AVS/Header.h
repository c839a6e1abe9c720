// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_AVS_Header_h
#define FieldReaders_Formats_AVS_Header_h

#include "Core/IO/Input.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace fieldreaders::avs
{
/// A variable, coord or time line.
struct Line
{
  enum class Kind
  {
    Variable,
    Coord,
    Time
  };

  enum class FileType
  {
    Ascii,
    Binary,
    Unformatted
  };

  Kind kind = Kind::Variable;
  /// From 1.
  std::int64_t number = 1;
  /// Empty for what follows the form feeds.
  std::string file;
  FileType fileType = FileType::Ascii;
  std::uint64_t skip = 0;
  std::uint64_t offset = 0;
  std::uint64_t stride = 1;
  bool closes = true;
  /// A time line's own text.
  std::optional<std::string> value;
  /// Where it stands in the header.
  std::uint64_t place = 0;
  /// Counting it later would cost a pass over the header for each of many missing files.
  std::int64_t lineNumber = 1;
};

/// The lines of one step.
using LineBlock = std::vector<Line>;

/// The text of a header, not yet interpreted.
struct Header
{
  struct Entry
  {
    std::string value;
    std::uint64_t place = 0;
  };

  using Entries = std::map<std::string, Entry>;

  /// AutoGrid's comments on its box are here too, as "#spacing" and "#center".
  Entries keys;
  /// For a block of lines, the keys that it gives again.
  std::map<std::size_t, Entries> stepKeys;
  /// As written, with their quotes.
  std::vector<std::string> labels;
  std::vector<std::string> units;
  std::vector<LineBlock> blocks;
  /// Some line is a variable or coord line.
  bool hasValueLines = false;
  /// The first block that DO repeats, and the first after ENDDO.
  std::optional<std::size_t> loopBegin;
  std::optional<std::size_t> loopEnd;
  /// The byte after the form feeds.
  std::optional<std::uint64_t> body;
  bool isFollowedByData = false;
  /// Nothing suggests that it was cut within a line.
  bool endsCleanly = false;
};

Header ReadHeader(Input& input);

/// Whether some line gives this key.
bool GivesKey(std::string_view text, const std::string& key);
}

#endif
