// SPDX-License-Identifier: BSD-3-Clause
#include "C/Requests.h"

#include <cstring>

namespace fieldreaders::cinterface
{
namespace
{
char* ReplyTo(const char* text, fr_reader* handle, Host& host)
{
  Json reply = Json::object();
  Job job;
  const std::optional<Diagnostic> failure = Attempt(
    [&]
    {
      try
      {
        const Json request = Json::parse(text != nullptr ? text : "");
        job = host.MakeJob(request.value("rank", 0), request.value("ranks", 1),
          request.value("progress_interval", 0.0));
        if (job.ranks.index < 0 || job.ranks.index >= job.ranks.count)
        {
          throw UsageError("expected a rank below the count of ranks");
        }
        reply = Answer({ request, handle, host, job });
      }
      catch (const Json::exception& error)
      {
        throw UsageError(Message("the request is malformed: ", error.what()));
      }
    });
  reply["warnings"] = Json::array();
  for (const Diagnostic& warning : job.warnings->All())
  {
    reply["warnings"].push_back(ToJson(warning));
  }
  if (failure)
  {
    reply["error"] = ToJson(*failure);
  }
  const std::string dumped = reply.dump(-1, ' ', false, Json::error_handler_t::replace);
  char* const copy = new char[dumped.size() + 1];
  std::memcpy(copy, dumped.c_str(), dumped.size() + 1);
  if (!failure)
  {
    host.KeepHandedOver();
  }
  return copy;
}
}
}

int32_t fr_version(void)
{
  return FR_VERSION;
}

fr_reader* fr_reader_new(void)
{
  return new (std::nothrow) fr_reader;
}

void fr_reader_free(fr_reader* reader)
{
  delete reader;
}

char* fr_call(fr_reader* reader, const char* request, fr_host host, void* context)
{
  try
  {
    fieldreaders::cinterface::Host ofCall(host, context);
    return fieldreaders::cinterface::ReplyTo(request, reader, ofCall);
  }
  catch (const std::exception&)
  {
    return nullptr;
  }
}

void fr_reply_free(char* reply) // NOLINT(readability-non-const-parameter): as with free.
{
  delete[] reply;
}
