// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Values_PlainRows_h
#define FieldReaders_Values_PlainRows_h

#include "Core/IO/Input.h"
#include "Core/Progress.h"
#include "Model/Storage.h"

namespace fieldreaders
{
/// Rows of doubles in memory, one whole column after another.
struct RowBatch
{
  std::int64_t rows = 0;
  std::shared_ptr<const void> values;

  /// One of its columns, as the samples from `firstRow` on.
  Storage Column(std::size_t column, std::int64_t firstRow) const;
};

/// `values` has one row after another.
RowBatch BatchOfRows(const double* values, std::int64_t rows, std::size_t columns);

/// Parses, on several threads, the lines from `offset` on that hold `columns` numbers each and
/// nothing else. Gives the offset of the first line that does not, or that lacks its end.
std::uint64_t ReadPlainRows(Input& input, std::uint64_t offset, std::size_t columns,
  const Progress& progress, const std::function<void(const RowBatch&)>& take);
}

#endif
