// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_BOV_VisitList_h
#define FieldReaders_Formats_BOV_VisitList_h

#include "Model/Format.h"

namespace fieldreaders::bov
{
/// The steps of a .visit file. Every entry is a file that `headers` recognizes.
std::vector<FileSet> ReadVisitList(const std::string& path, const Format& headers);
}

#endif
