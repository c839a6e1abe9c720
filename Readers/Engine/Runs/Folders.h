// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Runs_Folders_h
#define FieldReaders_Engine_Runs_Folders_h

#include "Model/Format.h"

// Which run a folder means.
namespace fieldreaders
{
/// What one reader opens: files, or one folder.
struct Run
{
  const FormatInfo* format;
  std::vector<std::string> paths;
};

/// The runs among the files of a folder, in the order of their first names.
std::vector<Run> RunsIn(const std::string& folder);

/// The run of a format that a user means by a folder. A magnetization goes before other quantities,
/// a series before lone files, and a solver's output before other files. Throws if that leaves a
/// choice.
Run MainRunIn(const std::string& folder, const FormatInfo& format);

/// Finds the format of some files, or of the main run in one folder.
Run RunOf(const std::vector<std::string>& paths);

/// One of the numbered folders in which a simulation keeps its parts.
struct SimulationPart
{
  /// Both are folders.
  std::string simulation;
  std::string folder;
  std::int64_t number = 0;
};

/// The part that a file lies in, or whose output folder it lies in.
std::optional<SimulationPart> PartOf(const std::string& path, const RunConventions& conventions);

/// With a closing separator, and without "." or ".." at its end.
std::string AsFolder(const std::string& path);
}

#endif
