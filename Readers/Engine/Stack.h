// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Stack_h
#define FieldReaders_Engine_Stack_h

#include "Engine/Reader.h"

namespace fieldreaders
{
/// One array of many steps, in one piece of memory.
struct Stack
{
  /// The steps, one after another. It is absent if none of them has the array.
  DataArray values;
  /// The samples of a step: along x, y and z on a grid, otherwise their one count.
  std::vector<std::int64_t> counts;
};

/// Reads the steps on several threads, straight into their places. A step that lacks the array is
/// NaN, and steps of different types give doubles. Throws if their samples differ.
Stack ReadStack(Reader& reader, Request request, const std::string& name,
  const std::vector<std::size_t>& steps, const Job& job);

/// The numbers in the field data of some steps, as a table with a row for each. Where a step
/// lacks an entry, that is NaN.
DataSet ReadFieldHistory(Reader& reader, const std::vector<std::size_t>& steps, const Job& job);
}

#endif
