// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Testing_Formats_AVS_AVSTest_h
#define FieldReaders_Testing_Formats_AVS_AVSTest_h

#include "Formats/AVS/AVSFormat.h"
#include "Support/Files.h"
#include "Support/FormatTest.h"

namespace fieldreaders::test
{
class AVS : public FormatTest<avs::AVSFormat>
{
public:
  AVS()
    : FormatTest("field.fld")
  {
  }

  /// The header of three points in a row.
  static std::string Row(const std::string& more)
  {
    return "# AVS\nndim=1\ndim1=3\n" + more + "\n";
  }

  const Numbers Three = { 1, 2, 3 };
  const std::string Native = Row("data=float_le") + "\f\f" + Floats(Three);
};
}

#endif
