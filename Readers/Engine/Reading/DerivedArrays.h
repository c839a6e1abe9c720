// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Reading_DerivedArrays_h
#define FieldReaders_Engine_Reading_DerivedArrays_h

#include "Model/DataSet.h"

namespace fieldreaders
{
/// What to work out from a magnetization.
struct Derivation
{
  /// An array of three floats or doubles.
  std::string magnetization;
  Centering centering = Centering::Cell;
  /// Some of the names in `derived`.
  std::vector<std::string> wanted;
  /// Samples are hidden where one of these arrays is zero.
  std::vector<std::string> hideWhereZero;
};

void Derive(DataSet& data, const Derivation& derivation, bool wantsRanges, const Job& job);
}

#endif
