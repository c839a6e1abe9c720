// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Testing_Formats_OVF_OVFTest_h
#define FieldReaders_Testing_Formats_OVF_OVFTest_h

#include "Formats/OVF/OVFFormat.h"
#include "Support/Files.h"
#include "Support/FormatTest.h"

namespace fieldreaders::test
{
class OVF : public FormatTest<ovf::OVFFormat>
{
public:
  OVF()
    : FormatTest("field.ovf")
  {
  }

  const std::string TwoCells = OvfGrid({ 2, 1, 1 });
  const Numbers Six = Counting(6, 1);
  const std::string Plain = OvfFile(TwoCells, "1 2 3\n4 5 6\n");
};
}

#endif
