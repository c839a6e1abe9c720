// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_AVS_AVSFormat_h
#define FieldReaders_Formats_AVS_AVSFormat_h

#include "Core/ByteOrder.h"
#include "Model/Format.h"

namespace fieldreaders::avs
{
struct Options
{
  /// For types whose name does not tell it. Without it, record markers or the data decide.
  std::optional<ByteOrder> byteOrder;
  bool irregularAsStructured = false;
};

/// AVS field files. docs/formats/avs.md has the rules.
class AVSFormat : public Format
{
public:
  explicit AVSFormat(const Options& options = {})
    : Settings(options)
  {
  }

  bool Recognizes(std::string_view start) const override;
  std::vector<Frame> Describe(Input& input, Context& context) const override;

private:
  Options Settings;
};
}

#endif
