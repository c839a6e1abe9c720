// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OVF_OVFFormat_h
#define FieldReaders_Formats_OVF_OVFFormat_h

#include "Formats/OVF/Options.h"
#include "Model/Format.h"

namespace fieldreaders::ovf
{
/// OOMMF and mumax3 vector fields. docs/formats/ovf.md has the rules.
class OVFFormat : public Format
{
public:
  explicit OVFFormat(const Options& options = {})
    : Settings(options)
  {
  }

  bool Recognizes(std::string_view start) const override;
  std::vector<Frame> Describe(Input& input, Context& context) const override;
  std::vector<FileSet> Gather(const std::vector<std::string>& paths) const override;

private:
  Options Settings;
};
}

#endif
