// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Values_Presume_h
#define FieldReaders_Values_Presume_h

#include "Core/Input.h"
#include "Model/Format.h"
#include "Model/Storage.h"

#include <optional>

namespace fieldreaders
{
/// Takes for granted that `values` values at the storage's offset are the last in the file, if
/// finding their end would cost a long pass and samples of the file bear that out.
/// Without `isUsualTrailer`, only where the end can be seen.
std::optional<Presumption> PresumeLastValues(Input& input, const Storage& storage,
  std::uint64_t values, TextTest isUsualTrailer, Context& context);

/// Throws Outdated unless `count` values that end at `end` are what was presumed.
void Confirm(Input& input, const Presumption& presumption, std::uint64_t count, std::uint64_t end);
}

#endif
