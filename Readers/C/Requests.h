// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_C_Requests_h
#define FieldReaders_C_Requests_h

#include "C/Records.h"
#include "Engine/Reader.h"

namespace fieldreaders::cinterface
{
/// All that answering a request has at hand.
struct Call
{
  const Record& request;
  /// Null if the host gave no handle.
  std::optional<Reader>* reader;
  const Host& host;
  const Job& job;
};

/// Does what the member "do" names.
Record Answer(const Call& call);
}

#endif
