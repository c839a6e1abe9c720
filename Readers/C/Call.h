// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_C_Call_h
#define FieldReaders_C_Call_h

#include "C/Json.h"
#include "Engine/PipelineReader.h"
#include "Engine/ReadAhead.h"

struct fr_reader
{
  /// Unset until files are open.
  std::optional<fieldreaders::Reader> engine;
  fieldreaders::ReadAhead readAhead;
  /// It serves the request "pipeline" alone.
  fieldreaders::PipelineReader pipeline;
};

namespace fieldreaders::cinterface
{
/// All that answering a request has at hand.
struct Call
{
  const Json& request;
  /// Null if the host gave none.
  fr_reader* handle;
  const Host& host;
  const Job& job;

  fr_reader& Handle() const
  {
    return handle != nullptr ? *handle : throw UsageError("this request needs a reader");
  }
};
}

#endif
