// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OVF_OVFFormat_h
#define FieldReaders_Formats_OVF_OVFFormat_h

#include "Model/Format.h"

namespace fieldreaders::ovf
{
/// OOMMF and mumax3 vector fields. docs/formats/ovf.md has the rules.
class OVFFormat : public Format
{
public:
  using Format::Format;

  bool Recognizes(std::string_view start) const override;
  std::vector<Frame> Describe(Input& input, Context& context) const override;
  RunConventions Conventions() const override;
  std::optional<SolverName> ParseSolverName(
    std::string_view name, std::string_view title) const override;
};

FormatInfo Info();
}

#endif
