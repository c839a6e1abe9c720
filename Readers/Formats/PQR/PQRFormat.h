// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_PQR_PQRFormat_h
#define FieldReaders_Formats_PQR_PQRFormat_h

#include "Model/Format.h"

namespace fieldreaders::pqr
{
/// Atoms with charges and radii: one step of scattered points. docs/formats/pqr.md has the rules.
class PQRFormat : public Format
{
public:
  using Format::Format;

  /// Any amount of remarks may come first, and no other format shares the extension.
  bool Recognizes(std::string_view /*start*/) const override { return true; }
  std::vector<Frame> Describe(Input& input, Context& context) const override;
};

FormatInfo Info();
}

#endif
