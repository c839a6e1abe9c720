// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Testing_Formats_BOV_BOVTest_h
#define FieldReaders_Testing_Formats_BOV_BOVTest_h

#include "Formats/BOV/BOVFormat.h"
#include "Support/Files.h"
#include "Support/FormatTest.h"

namespace fieldreaders::test
{
class BOV : public FormatTest<bov::BOVFormat>
{
public:
  BOV()
    : FormatTest("brick.bov")
  {
    Write("v.raw", Floats(Twelve));
  }

  const Numbers Twelve = Counting(12);
  const std::string Plain = BovFile("v.raw", { 3, 2, 2 });
};
}

#endif
