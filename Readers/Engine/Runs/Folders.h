// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Runs_Folders_h
#define FieldReaders_Engine_Runs_Folders_h

#include "Model/Format.h"

namespace fieldreaders
{
/// The files that one reader opens together.
struct Run
{
  const FormatInfo* format;
  std::vector<std::string> paths;
};

/// The runs among the files of a folder, in the order of their first names.
std::vector<Run> RunsIn(const std::string& folder);

/// The run that a user means by a folder. Fields go before tables, a magnetization before other
/// quantities, and a series before lone files. Throws if that leaves a choice.

Run MainRunIn(const std::string& folder);

/// What a user means by some files, or by one folder.
Run RunOf(const std::vector<std::string>& paths);
}

#endif
