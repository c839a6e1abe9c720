// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_C_Pipeline_h
#define FieldReaders_C_Pipeline_h

#include "C/Call.h"

namespace fieldreaders::cinterface
{
/// Answers for a reader in a pipeline. The member "action" is "update", "read", "find new files",
/// "follow" or "list files". What goes wrong with the files is in the reply's "new_errors", and
/// is no "error" of the request.
Json AnswerPipeline(const Call& call);
}

#endif
