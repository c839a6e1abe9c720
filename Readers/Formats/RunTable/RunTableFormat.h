// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_RunTable_RunTableFormat_h
#define FieldReaders_Formats_RunTable_RunTableFormat_h

#include "Model/Format.h"

namespace fieldreaders::table
{
/// OOMMF's .odt, and the tables of mumax3 and mumax+. docs/formats/tables.md has the rules.
class RunTableFormat : public Format
{
public:
  using Format::Format;

  bool Recognizes(std::string_view start) const override;
  /// An empty file, or one of comments, may be anybody's.
  bool RecognizesFile(const std::string& path) const override;
  std::vector<Frame> Describe(Input& input, Context& context) const override;
};

FormatInfo Info();
}

#endif
