// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Runs_Turns_h
#define FieldReaders_Engine_Runs_Turns_h

#include "Engine/Runs/RunPlan.h"

#include <unordered_map>

namespace fieldreaders
{
/// Finds a frame's turn: whether it is the first, the second ... that was saved at its time. It
/// looks at files beyond the run's own only as far as it must.
class Turns
{
public:
  /// The format must outlive it.
  Turns(const Format& format, std::shared_ptr<const RunPlan> plan)
    : FileFormat(&format)
    , Plan(std::move(plan))
  {
  }

  /// `saved` is the count of rows, or of another quantity's files, that have the frame's time.
  Turn Of(const std::string& path, std::size_t saved);

  /// Whether the files that are numbered just before and after it have other times.
  bool DiffersFromNeighbors(const std::string& path);

  /// Nothing if the file states none, or cannot be read.
  std::optional<double> TimeOf(const std::string& path);

private:
  void CountTurnsBeside(const std::string& path);

  const Format* FileFormat;
  std::shared_ptr<const RunPlan> Plan;
  /// Both are by path.
  std::unordered_map<std::string, std::optional<double>> Times;
  std::unordered_map<std::string, Turn> Known;
};
}

#endif
