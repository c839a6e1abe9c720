// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Reading_Hiding_h
#define FieldReaders_Engine_Reading_Hiding_h

#include "Model/DataSet.h"

namespace fieldreaders
{
enum class HideWhere
{
  /// A mask of one component says so.
  NotZero,
  /// A vector of floats or doubles has three zeros.
  Zero
};

/// Flags samples as hidden. The flags are made only if there is one to hide.
/// A hidden point also hides the cells that it is a corner of, or they would still be drawn.
void Hide(
  DataSet& data, Centering centering, const DataArray& values, HideWhere rule, const Job& job);
}

#endif
