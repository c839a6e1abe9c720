// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_AVS_Assignments_h
#define FieldReaders_Formats_AVS_Assignments_h

#include <string>
#include <string_view>
#include <vector>

namespace fieldreaders::avs
{
struct Assignment
{
  /// In lower case, without blanks.
  std::string key;
  std::string value;
  /// The value with the quotes round it.
  std::string written = {};
};

/// The pairs key=value of a line. A value runs to the next key that `isKey` knows.
std::vector<Assignment> SplitAssignments(std::string_view line, bool (*isKey)(const std::string&));

/// Whether a line starts with any name and '='.
bool StartsWithAssignment(std::string_view line);
}

#endif
