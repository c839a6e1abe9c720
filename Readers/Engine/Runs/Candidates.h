// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Runs_Candidates_h
#define FieldReaders_Engine_Runs_Candidates_h

#include "Model/Format.h"

namespace fieldreaders
{
/// The files that may be a run, before their headers have had their say.
struct Candidates
{
  enum class Origin
  {
    /// A list in a file names them, and is not questioned.
    List,
    /// The user gave them. None is left out, but for copies.
    User,
    /// Their names proposed them.
    Search
  };

  std::vector<FileSet> sets;
  Origin origin = Origin::List;
};

/// The given files or, for a whole run, all that their names propose.
Candidates FindCandidates(
  const Format& format, const std::vector<std::string>& paths, bool wholeRun);

/// The files of the main run in a folder.
Candidates CandidatesIn(const std::string& folder, const FormatInfo& info, const Format& format);

/// The files beside some others that have one of their extensions, with the given ones first.
std::vector<std::string> WithFilesBeside(const std::vector<std::string>& paths);
}

#endif
