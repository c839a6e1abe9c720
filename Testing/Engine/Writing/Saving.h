// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Testing_Engine_Writing_Saving_h
#define FieldReaders_Testing_Engine_Writing_Saving_h

#include "Engine/Writing/Writers.h"
#include "Engine/Writing/Writing.h"
#include "Support/EngineTest.h"

namespace fieldreaders::test
{
class Saving : public EngineTest
{
public:
  Strings Save(const std::string& name, const Operand& input, const Settings& settings = {},
    const Job& job = {}) const
  {
    const WriterInfo& writer = WriterFor(name);
    return fieldreaders::Write(
      writer, Path(name), input, OptionsFrom(writer.options, settings), job);
  }

  static Operand Alone(const DataSet& data)
  {
    Operand input;
    input.data = data;
    return input;
  }

  static DataArray FirstArray(const DataSet& data)
  {
    return (data.cells.arrays.empty() ? data.points : data.cells).arrays.at(0);
  }
};
}

#endif
