// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Testing_Support_EngineTest_h
#define FieldReaders_Testing_Support_EngineTest_h

#include "Support/Dice.h"
#include "Support/Engine.h"
#include "Support/Files.h"
#include "Support/FormatTest.h"

namespace fieldreaders::test
{
/// Writes files of any format for the engine.
class EngineTest
  : public testing::Test
  , public Scratch
{
public:
  Strings Said() const { return TextsOf(*this->Work.warnings); }

  Job Work;
};

/// Reads a random region and stride in random pieces, and compares them with the whole first step.
void ExpectPartsOfTheWhole(Reader& reader, Dice& dice);
}

#endif
