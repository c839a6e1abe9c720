// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OpenDX_GridClauses_h
#define FieldReaders_Formats_OpenDX_GridClauses_h

#include "Formats/OpenDX/Objects.h"
#include "Formats/OpenDX/Tokens.h"

namespace fieldreaders::dx
{
/// What the clauses of a gridpositions, gridconnections or regulararray have said so far.
class GridClauses
{
public:
  /// Reads `[counts] n...`. On a later line, a number counts only up to `usualAxes`,
  /// since bare values may follow.
  bool ReadCounts(Tokens& tokens, std::size_t usualAxes);
  /// Reads `origin v` or `delta v`.
  bool ReadVector(Tokens& tokens);

  const std::vector<std::int64_t>& Counts(Tokens& tokens) const;
  /// One term for each count, with the origin in the first.
  std::vector<Term> Terms(const Object& object, const std::vector<std::int64_t>& counts) const;

private:
  std::vector<std::int64_t> AxisCounts;
  std::vector<double> Origin;
  std::vector<std::vector<double>> Deltas;
};
}

#endif
