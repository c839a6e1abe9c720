// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_AVS_AVSFormat_h
#define FieldReaders_Formats_AVS_AVSFormat_h

#include "Model/Format.h"

namespace fieldreaders::avs
{
/// AVS field files. docs/formats/avs.md has the rules.
class AVSFormat : public Format
{
public:
  using Format::Format;

  bool Recognizes(std::string_view start) const override;
  std::vector<Frame> Describe(Input& input, Context& context) const override;
  RunConventions Conventions() const override;

private:
  /// The order that other files of the list make clear.
  std::optional<ByteOrder> OrderOfRun(const Context& context) const;

  /// It is searched for once, so that all files agree.
  mutable std::optional<std::optional<ByteOrder>> RunOrder;
};

FormatInfo Info();
}

#endif
