// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_PQR_PQRFormat_h
#define FieldReaders_Formats_PQR_PQRFormat_h

#include "Model/Format.h"

namespace fieldreaders::pqr
{
/// A PQR file is one step of scattered points. Its rows mix names and numbers, so ReadAtoms reads
/// them rather than the shared path.
class PQRFormat : public Format
{
public:
  /// Any amount of remarks may come first, and no other format shares the extension.
  bool Recognizes(std::string_view /*start*/) const override { return true; }

  std::vector<Frame> Describe(Input& /*input*/, Context& /*context*/) const override
  {
    Block atoms;
    atoms.mesh = Unstructured();
    return { { std::nullopt, { atoms }, std::nullopt } };
  }
};
}

#endif
