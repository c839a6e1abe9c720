// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_C_ReaderRequests_h
#define FieldReaders_C_ReaderRequests_h

#include "C/Call.h"

// The requests that need an fr_reader.
namespace fieldreaders::cinterface
{
Json AnswerOpen(const Call& call);
Json AnswerInformation(const Call& call);
Json AnswerFiles(const Call& call);
Json AnswerFileSets(const Call& call);
Json AnswerInputFiles(const Call& call);
Json AnswerRead(const Call& call);
Json AnswerReadSeveral(const Call& call);
Json AnswerStack(const Call& call);
Json AnswerFieldHistory(const Call& call);
Json AnswerRefresh(const Call& call);

/// Throws unless it has opened files.
Reader& ReaderIn(fr_reader* handle);
/// From the members that `read` takes.
Request RequestFrom(const Json& json, Reader& reader);
}

#endif
