// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Values_Counting_h
#define FieldReaders_Values_Counting_h

#include "Model/Format.h"
#include "Values/TextScan.h"

// A format must pass over text and gzip values to learn what follows them. A stream would have to
// be decoded again for reading, so its values are kept if they are few enough.
namespace fieldreaders
{
/// Counts the text at the storage's offset, up to one more value than the storage spans.
TextEnd CountText(Input& input, Storage& storage, Context& context);

/// Call it before moving past binary values.
void KeepIfStreamed(Input& input, Storage& storage, Context& context);
}

#endif
