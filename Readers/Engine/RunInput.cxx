// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/RunInput.h"

#include <mutex>

namespace fieldreaders
{
namespace
{
DataSet ReadSingleBlock(Reader& reader, Request request, std::size_t step, const Job& job)
{
  request.step = step;
  Result result = reader.Read(request, job);
  if (result.blocks.size() != 1)
  {
    throw UsageError(
      Message("expected one mesh in step ", step, ", found ", result.blocks.size(), " blocks"));
  }
  return std::move(result.blocks.front());
}
}

void ReadFramesFrom(Reader& reader, const Request& request, const Job& job, Operand& input)
{
  Job quiet = job;
  quiet.progress = {};
  input.readFrame = [&reader, request, quiet](std::size_t step)
  { return ReadSingleBlock(reader, request, step, quiet); };
  input.newFrameReader = [&reader, request, mutex = std::make_shared<std::mutex>()]() -> FrameReader
  {
    return [&reader, request, mutex, clone = std::make_shared<Reader>(reader.Clone())](
             std::size_t step, const Job& own)
    {
      try
      {
        return ReadSingleBlock(*clone, request, step, own);
      }
      catch (const Error& error)
      {
        if (error.Is(ErrorKind::StepsChanged))
        {
          // Only the clone has listed its steps again.
          const std::lock_guard lock(*mutex);
          reader.CountAllSteps();
        }
        throw;
      }
    };
  };
}

Operand InputFrom(Reader& reader, const Request& request, const Job& job)
{
  Result result = reader.Read(request, job);
  Operand input;
  input.data = std::move(result.blocks.front());
  input.otherBlocks.assign(result.blocks.begin() + 1, result.blocks.end());
  input.times = reader.GetMetadata().times;
  input.time = result.time;
  ReadFramesFrom(reader, request, job, input);
  return input;
}
}
