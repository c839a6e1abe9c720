// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Runs_SeriesFile_h
#define FieldReaders_Engine_Runs_SeriesFile_h

#include "Model/Format.h"

namespace fieldreaders
{
/// Whether it is a .series file, or one of a format's own lists.
bool IsListOfFiles(const std::string& path, const RunConventions& conventions);

/// The entries of a .series file.
std::vector<FileSet> ReadSeriesFile(const std::string& path);

/// The sets of files that a user means by some paths, which may be lists.
std::vector<FileSet> GatherSets(const Format& format, const std::vector<std::string>& paths);
}

#endif
