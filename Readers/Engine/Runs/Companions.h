// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Runs_Companions_h
#define FieldReaders_Engine_Runs_Companions_h

#include "Engine/Runs/Siblings.h"
#include "Engine/Runs/TableRows.h"

namespace fieldreaders
{
/// What a solver saved beside the frames of a run: its table (TableRows) and its other quantities
/// (Siblings). They are added to a frame when it is read, and have no say in the run's steps.
class Companions
{
public:
  /// No file is looked at until something is asked for. Siblings avoid the names that are `taken`.
  /// The format must outlive it.
  Companions(
    const Format& format, std::shared_ptr<const RunPlan> plan, std::vector<std::string> taken);

  const std::shared_ptr<const RunPlan>& GetPlan() const { return this->Plan; }
  Siblings& GetSiblings();

  /// The arrays of those siblings among `names` that were saved for the frame in `path`.
  std::vector<Array> SiblingsOf(const Frame& frame, const std::string& path,
    const std::set<std::string>& names, Warnings& warnings);
  /// Adds the frame's row to its field data.
  void AddRow(Frame& frame, const std::string& path, Warnings& warnings);

  /// `opened` are the paths that the user gave. For a run that was searched for, it tells of the
  /// other files in its folders too.
  RunReport Report(const std::vector<std::string>& opened);

private:
  std::optional<SolverName> NameOf(const Frame& frame, const std::string& path) const;
  void ReportOtherFiles(const std::vector<std::string>& opened, RunReport& report);

  const Format* FileFormat;
  std::shared_ptr<const RunPlan> Plan;
  std::vector<std::string> Taken;
  Turns FrameTurns;
  TableRows Rows;
  std::optional<Siblings> OtherQuantities;
};
}

#endif
