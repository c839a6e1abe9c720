// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OpenDX_Pieces_h
#define FieldReaders_Formats_OpenDX_Pieces_h

#include "Model/Format.h"

namespace fieldreaders::dx
{
/// Puts the files NAME-PEn of one APBS map into one set, adding those beside them if `findsOthers`.
std::vector<FileSet> GroupPieces(const std::vector<std::string>& paths, bool findsOthers);

/// One image of pieces that lie on one lattice and fill a box.
Block CombinePieces(std::vector<Block> pieces, const FileSet& files);
}

#endif
