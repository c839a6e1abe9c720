// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Runs_Siblings_h
#define FieldReaders_Engine_Runs_Siblings_h

#include "Engine/Runs/Turns.h"

namespace fieldreaders
{
/// The other quantities that a solver saved beside the frames of a run.
class Siblings
{
public:
  /// Lists the folders of the run. The names avoid those that are `taken`. The format must outlive
  /// it.
  Siblings(const Format& format, const RunPlan& plan, const std::vector<std::string>& taken);

  std::vector<std::string> Names() const;
  std::vector<std::string> Files() const;
  /// Why each file is no step of the run. It looks at their dates.
  std::map<std::string, std::string> ReasonsByPath();

  /// The arrays of one quantity for the frame in `path`. None unless the quantity was certainly
  /// saved for that state, and on that mesh.
  std::vector<Array> ArraysFor(const std::string& name, const Frame& frame, const std::string& path,
    const SolverName& frameName, Turns& turns, Warnings& warnings);

private:
  /// A folder, and a simulation in it.
  using Place = std::pair<std::string, std::string>;

  struct Quantity
  {
    /// In the order in which they were saved.
    std::vector<std::string> files;
    /// Those of an earlier run, once the dates have been looked at.
    std::optional<std::vector<std::string>> earlierFiles;
    bool hasBeenRead = false;
    /// Filled when it is first needed, since it may cost a header for each file.
    std::optional<SavedStates> states;

    void SetEarlierRunAside();
  };

  void AddQuantitiesIn(const std::string& folder, const std::set<std::string>& simulations,
    const std::set<std::string>& ownPatterns, const std::vector<std::string>& taken);
  StateMatch Match(Quantity& quantity, const SavedState& state, const std::string& path,
    const SolverName& frameName, Turns& turns) const;

  const Format* FileFormat;
  /// By their names.
  std::map<std::string, std::map<Place, Quantity>> Quantities;
};
}

#endif
