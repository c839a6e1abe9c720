// SPDX-License-Identifier: BSD-3-Clause
#include "Core/StreamInput.h"

#include "Core/Limits.h"

#include <algorithm>
#include <cstring>
#include <utility>

namespace fieldreaders
{
namespace
{
constexpr std::uint64_t HistoryBytes = 4 * limits::MiB;
constexpr std::uint64_t LongestStep = limits::MiB / 4;
}

StreamInput::StreamInput(std::unique_ptr<Input> encoded)
  : Input(encoded->GetSource())
  , Below(std::move(encoded))
{
}

bool StreamInput::Advance(std::uint64_t wanted)
{
  if (this->Fault)
  {
    std::rethrow_exception(this->Fault);
  }
  const std::uint64_t at = this->End % HistoryBytes;
  const std::size_t size = std::min({ wanted, LongestStep, HistoryBytes - at });
  this->History.resize(std::max<std::size_t>(this->History.size(), at + size));
  try
  {
    const std::size_t got = this->Decode(this->History.data() + at, size);
    this->End += got;
    return got > 0;
  }
  catch (const Error&)
  {
    this->Fault = std::current_exception();
    throw;
  }
}

std::size_t StreamInput::Read(std::uint64_t offset, char* buffer, std::size_t size)
{
  // A step that fails may have overwritten the oldest bytes.
  if (this->End > offset && this->End - offset > HistoryBytes - LongestStep)
  {
    this->Restart();
    this->End = 0;
    this->Fault = nullptr;
  }
  std::size_t done = 0;
  while (done < size)
  {
    const std::uint64_t next = offset + done;
    if (next < this->End)
    {
      const std::uint64_t at = next % HistoryBytes;
      const auto length =
        std::min<std::uint64_t>({ size - done, this->End - next, HistoryBytes - at });
      std::memcpy(buffer + done, this->History.data() + at, length);
      done += length;
      continue;
    }
    try
    {
      if (!this->Advance(std::max<std::uint64_t>(next - this->End, size - done)))
      {
        break;
      }
    }
    catch (const Error&)
    {
      if (done == 0)
      {
        throw;
      }
      break; // The caller may need no more than it has got.
    }
  }
  return done;
}
}
