// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Writing_MapPieces_h
#define FieldReaders_Engine_Writing_MapPieces_h

#include "Model/Writer.h"

namespace fieldreaders
{
/// The first process that has samples gets those of all. `own` has the indices of this one's.
std::optional<Map> JoinPieces(const std::optional<Map>& piece, const Box& own, const Job& job);
}

#endif
