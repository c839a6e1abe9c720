// SPDX-License-Identifier: BSD-3-Clause
#include "Core/IO/StreamInput.h"

#include "Core/Tuning.h"

#include <algorithm>
#include <cstring>
#include <utility>

namespace fieldreaders
{
namespace
{
constexpr std::uint64_t StepsInHistory = 16;
}

StreamInput::StreamInput(std::unique_ptr<Input> encoded)
  : Input(encoded->GetSource())
  , Below(std::move(encoded))
  , Capacity(GetTuning().historyBytes)
{
}

/// A header needs little. Anything longer gets the whole ring at once, which spares page faults.
char* StreamInput::RoomInHistory(std::uint64_t at, std::uint64_t size)
{
  if (at + size > this->Allocated)
  {
    const std::uint64_t little = this->Capacity / 64;
    const std::uint64_t bytes = at + size <= little ? little : this->Capacity;
    Bulk larger = Allocate(bytes, 1);
    std::copy_n(static_cast<char*>(this->History.get()), at, static_cast<char*>(larger.get()));
    this->History = std::move(larger);
    this->Allocated = bytes;
  }
  return static_cast<char*>(this->History.get()) + at;
}

bool StreamInput::Advance(std::uint64_t wanted)
{
  if (this->Failure)
  {
    std::rethrow_exception(this->Failure);
  }
  const std::uint64_t at = (this->End - this->Begin) % this->Capacity;
  const std::size_t size =
    std::min({ wanted, this->Capacity / StepsInHistory, this->Capacity - at });
  char* const room = this->RoomInHistory(at, size);
  try
  {
    const std::size_t got = this->Decode(room, size);
    this->End += got;
    return got > 0;
  }
  catch (const Error&)
  {
    this->Failure = std::current_exception();
    throw;
  }
}

void StreamInput::SkipTo(std::uint64_t offset)
{
  // A step that fails may have overwritten the oldest bytes.
  const std::uint64_t remembered =
    std::min(this->End - this->Begin, this->Capacity - this->Capacity / StepsInHistory);
  const std::uint64_t start = this->StartBefore(offset);
  if (offset < this->End - remembered || start > this->End)
  {
    this->Restart(start);
    this->Begin = start;
    this->End = start;
    this->Failure = nullptr;
  }
  const bool isFar = offset > this->End && offset - this->End > this->Capacity / 64;
  while (this->End < offset && this->Advance(offset - this->End))
  {
  }
  if (isFar && this->End == offset)
  {
    this->OnArrival();
  }
}

std::size_t StreamInput::Read(std::uint64_t offset, char* buffer, std::size_t size)
{
  this->SkipTo(offset);
  std::size_t done = 0;
  while (done < size && offset <= this->End)
  {
    const std::uint64_t next = offset + done;
    if (next < this->End)
    {
      const std::uint64_t at = (next - this->Begin) % this->Capacity;
      const auto length =
        std::min<std::uint64_t>({ size - done, this->End - next, this->Capacity - at });
      std::memcpy(buffer + done, this->RoomInHistory(at, length), length);
      done += length;
      continue;
    }
    try
    {
      if (!this->Advance(size - done))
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

std::uint64_t StreamInput::Size()
{
  this->SkipTo(Unbounded);
  return this->End;
}
}
