// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OpenDX_OpenDXFormat_h
#define FieldReaders_Formats_OpenDX_OpenDXFormat_h

#include "Model/Format.h"

namespace fieldreaders::dx
{
/// OpenDX files, from APBS, VMD and OpenDX itself. docs/formats/opendx.md has the rules.
class OpenDXFormat : public Format
{
public:
  using Format::Format;

  bool Recognizes(std::string_view start) const override;
  std::vector<Frame> Describe(Input& input, Context& context) const override;
  std::vector<FileSet> GroupFiles(const std::vector<std::string>& paths) const override;
  std::vector<Block> Combine(std::vector<Block> blocks, const FileSet& files) const override;
  RunConventions Conventions() const override;
};

FormatInfo Info();
}

#endif
