// SPDX-License-Identifier: BSD-3-Clause
#include "C/Requests.h"

#include <cstring>

struct fr_reader
{
  std::optional<fieldreaders::Reader> engine;
};

namespace fieldreaders::cinterface
{
namespace
{
std::string ReplyTo(const char* text, fr_reader* reader, const Host& host)
{
  Record reply = Record::object();
  Job job;
  const std::optional<Diagnostic> failure = Attempt(
    [&]
    {
      try
      {
        const Record request = Record::parse(text != nullptr ? text : "");
        job = host.MakeJob(request.value("rank", 0), request.value("ranks", 1));
        if (job.ranks.index < 0 || job.ranks.index >= job.ranks.count)
        {
          throw UsageError("expected a rank below the count of ranks");
        }
        reply = Answer({ request, reader != nullptr ? &reader->engine : nullptr, host, job });
      }
      catch (const Record::exception& error)
      {
        throw UsageError(Message("the request is malformed: ", error.what()));
      }
    });
  reply["warnings"] = Record::array();
  for (const Diagnostic& warning : job.warnings->All())
  {
    reply["warnings"].push_back(ToRecord(warning));
  }
  if (failure)
  {
    reply["error"] = ToRecord(*failure);
  }
  return reply.dump(-1, ' ', false, Record::error_handler_t::replace);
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
    const std::string reply = fieldreaders::cinterface::ReplyTo(request, reader, { host, context });
    return static_cast<char*>(
      std::memcpy(new char[reply.size() + 1], reply.c_str(), reply.size() + 1));
  }
  catch (...)
  {
    return nullptr;
  }
}

void fr_reply_free(char* reply) // NOLINT(readability-non-const-parameter): as with free.
{
  delete[] reply;
}
