// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Runs_SavedStates_h
#define FieldReaders_Engine_Runs_SavedStates_h

#include "Model/Format.h"

#include <limits>

// A solver saves each of its states several times over: as a frame, as other quantities, and as a
// row of its table. These are the rules by which they find each other.
namespace fieldreaders
{
/// What a file or a row says of the state that it holds. What it does not say is NaN.
struct SavedState
{
  double time = std::numeric_limits<double>::quiet_NaN();
  double stage = std::numeric_limits<double>::quiet_NaN();
  double iteration = std::numeric_limits<double>::quiet_NaN();
};

/// Where the header and the name both tell the stage or the iteration, the header holds.
SavedState StateOf(const Frame& frame, const std::optional<SolverName>& name);

/// Whether they agree in all that both state.
bool Agree(const SavedState& a, const SavedState& b);

/// A frame's place among the frames of its quantity that have its time.
struct Turn
{
  std::size_t place = 0;
  std::size_t count = 1;
  /// They are one state that was saved twice.
  bool areCopies = false;
};

struct StateMatch
{
  std::optional<std::size_t> place;
  /// If something was saved that may be the state's, why it is not taken. It is a clause about
  /// "those" rows or files.
  std::string doubt;
};

/// The states of a table's rows, or of a quantity's files, in the order in which they were saved.
class SavedStates
{
public:
  SavedStates() = default;
  explicit SavedStates(std::vector<SavedState> states);

  const std::vector<SavedState>& All() const { return this->States; }

  /// A state goes by its iteration if it can, and otherwise by its time. Several frames at one time
  /// pair in order with as many saved states. `turnAmong` is told how many were saved at the
  /// frame's time; `areEqual` tells whether two of them hold the same.
  StateMatch Match(const SavedState& frame, const std::function<Turn(std::size_t)>& turnAmong,
    const std::function<bool(std::size_t, std::size_t)>& areEqual);

private:
  using Index = std::vector<std::pair<double, std::size_t>>;

  StateMatch MatchByIteration(const SavedState& frame);
  std::vector<std::size_t> AtTime(double time);

  std::vector<SavedState> States;
  bool HasIterations = false;
  /// Each is sorted when it is first needed.
  Index ByIteration;
  Index ByTime;
};
}

#endif
