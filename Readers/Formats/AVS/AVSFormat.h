// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_AVS_AVSFormat_h
#define FieldReaders_Formats_AVS_AVSFormat_h

#include "Model/Format.h"

namespace fieldreaders::avs
{
struct Settings
{
  /// For types whose name does not tell it. Without it, record markers or the data decide.
  std::optional<ByteOrder> byteOrder;
  bool irregularAsStructured = false;
};

/// AVS field files. docs/formats/avs.md has the rules.
class AVSFormat : public Format
{
public:
  explicit AVSFormat(const Settings& settings = {})
    : Chosen(settings)
  {
  }

  bool Recognizes(std::string_view start) const override;
  std::vector<Frame> Describe(Input& input, Context& context) const override;
  RunConventions Conventions() const override;

private:
  /// The order that other files of the list make clear.
  std::optional<ByteOrder> OrderOfRun(const Context& context) const;

  Settings Chosen;
  /// It is searched for once, so that all files agree.
  mutable std::optional<std::optional<ByteOrder>> RunOrder;
};

FormatInfo Info();
}

#endif
