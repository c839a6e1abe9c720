// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_BOV_BOVFormat_h
#define FieldReaders_Formats_BOV_BOVFormat_h

#include "Model/Format.h"

namespace fieldreaders::bov
{
/// VisIt's Brick Of Values. docs/formats/bov.md has the rules.
class BOVFormat : public Format
{
public:
  using Format::Format;

  bool Recognizes(std::string_view start) const override;
  std::vector<Frame> Describe(Input& input, Context& context) const override;
  std::vector<FileSet> GroupFiles(const std::vector<std::string>& paths) const override;
  RunConventions Conventions() const override;
};

FormatInfo Info();
}

#endif
