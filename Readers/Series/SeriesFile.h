// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Series_SeriesFile_h
#define FieldReaders_Series_SeriesFile_h

#include "Model/Format.h"

namespace fieldreaders
{
bool IsSeriesFile(const std::string& path);

/// The entries of one of ParaView's .series files.
std::vector<FileSet> ReadSeriesFile(const std::string& path);
}

#endif
