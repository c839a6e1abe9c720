// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Writing_Gathering_h
#define FieldReaders_Engine_Writing_Gathering_h

#include "Model/Writer.h"

namespace fieldreaders
{
/// The first process that has samples gets those of all. `own` has the indices of this one's.
std::optional<ImageArray> GatherImage(
  const std::optional<ImageArray>& piece, const Box& own, const Job& job);
}

#endif
