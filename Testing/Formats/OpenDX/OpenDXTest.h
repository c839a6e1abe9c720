// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Testing_Formats_OpenDX_OpenDXTest_h
#define FieldReaders_Testing_Formats_OpenDX_OpenDXTest_h

#include "Formats/OpenDX/OpenDXFormat.h"
#include "Support/Files.h"
#include "Support/FormatTest.h"

namespace fieldreaders::test
{
class OpenDX : public FormatTest<dx::OpenDXFormat>
{
public:
  OpenDX()
    : FormatTest("map.dx")
  {
  }

  /// A field on the grid whose data is the given object 3.
  std::string WithData(const std::string& object) const
  {
    return Grid + "object 3 class " + object + "\n" + DxField();
  }

  const std::string Grid = DxGrid({ 2, 1, 3 });
  /// The values of the file, z fastest, and as they come out.
  const Numbers Stored = Counting(6);
  const Numbers Transposed = { 0, 3, 1, 4, 2, 5 };
  const std::string Plain = Grid + DxArray(3, Stored) + DxField();
};
}

#endif
