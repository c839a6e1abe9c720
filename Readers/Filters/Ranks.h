// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Filters_Ranks_h
#define FieldReaders_Filters_Ranks_h

#include "Pipeline/Guard.h"

#include <vector>

class vtkInformation;

namespace fieldreaders
{
/// The processes that each hold a piece of a filter's input. All of them must make the same calls,
/// even those whose piece is empty or bad.
class Ranks
{
public:
  /// This process alone.
  Ranks() = default;
  explicit Ranks(vtkInformation* outputInformation);

  bool IsFirst() const { return this->Piece == 0 || !this->AreSeveral; }
  std::vector<double> Sum(std::vector<double> values) const;
  std::vector<double> Max(std::vector<double> values) const;
  bool AnyFailed(const Outcome& own) const
  {
    return this->Max({ own.IsGood() ? 0.0 : 1.0 }).front() != 0;
  }

private:
  std::vector<double> Reduce(std::vector<double> values, int operation) const;

  int Piece = 0;
  bool AreSeveral = false;
};

/// Asks for the whole input, whatever part of the output is wanted. A piece comes with one more
/// layer of ghost cells, which gives it its neighbours and tells which points are its own.
void AskForAllWithGhosts(vtkInformation* input, vtkInformation* output);
}

#endif
