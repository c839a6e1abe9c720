// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Runs_TableRows_h
#define FieldReaders_Engine_Runs_TableRows_h

#include "Engine/Runs/FileFrames.h"
#include "Engine/Runs/Turns.h"

namespace fieldreaders
{
/// Finds the rows of frames in their solver's table. It holds the latest table.
class TableRows
{
public:
  /// The path of the table that a solver's frame names, or an empty one if there is none.
  const std::string& TableOf(const std::string& path, const SolverName& name);

  /// Adds the row as field data, with the applied field that it tells. A table that cannot be read
  /// only gives a warning.
  void AddTo(Frame& frame, const std::string& path, const SolverName& name, Turns& turns,
    Warnings& warnings);

private:
  struct Table
  {
    std::string path;
    std::vector<SourcePtr> sources;
    std::optional<Diagnostic> failure;
    std::vector<ArrayInfo> columns;
    /// By column.
    std::vector<std::vector<double>> values;
    SavedStates states;
  };

  void Load(const std::string& path);
  std::vector<double> RowAt(std::size_t row) const;

  /// By where they would be.
  std::map<std::string, std::string> Found;
  Table Latest;
};
}

#endif
