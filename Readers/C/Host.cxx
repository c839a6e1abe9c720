// SPDX-License-Identifier: BSD-3-Clause
#include "C/Host.h"

#include "Core/Limits.h"
#include "Core/System/Memory.h"
#include "Core/System/System.h"

#include <chrono>
#include <cstring>

namespace fieldreaders::cinterface
{
struct Host::HostBuffer : Buffer
{
  HostBuffer(std::shared_ptr<Connection> connection, std::int64_t size)
    : line(std::move(connection))
    , values(size)
  {
  }
  HostBuffer(const HostBuffer&) = delete;
  HostBuffer& operator=(const HostBuffer&) = delete;
  ~HostBuffer() override
  {
    if (data != nullptr && !isKept)
    {
      line->Release(data);
    }
  }

  std::shared_ptr<Connection> line;
  std::int64_t values;
  bool isHandedOver = false;
  bool isKept = false;
};

bool Host::Connection::Send(fr_event& event) const
{
  event.context = context;
  if (callback != nullptr)
  {
    callback(&event);
  }
  return event.done != 0;
}

void Host::Connection::Release(void* data) const
{
  fr_event event{ nullptr, FR_RELEASE, 0, nullptr, 0, 0, 0, data };
  Send(event);
}

Host::Host(fr_host callback, void* context)
  : Line(std::make_shared<Connection>(Connection{ callback, context }))
{
}

Host::~Host()
{
  this->HandedOver.clear();
  // Buffers that outlive the call no longer tell the host of their end.
  this->Line->callback = nullptr;
}

std::shared_ptr<Host::HostBuffer> Host::Allocate(
  ScalarType type, int width, std::int64_t count) const
{
  const std::size_t bytes = count * width * SizeOf(type);
  auto buffer = std::make_shared<HostBuffer>(this->Line, count * width);
  if (bytes == 0)
  {
    return buffer;
  }
  if (this->Line->callback == nullptr)
  {
    throw UsageError("this request needs a host to allocate its arrays");
  }
  if (bytes > 16 * limits::MiB)
  {
    fieldreaders::Allocate(bytes, 1); // Some hosts abort where this throws.
  }
  fr_event event{ nullptr, FR_ALLOCATE, 0, NameOf(type), width, count, 0, nullptr };
  if (!this->Line->Send(event) || event.data == nullptr)
  {
    throw OutOfMemory(bytes);
  }
  buffer->data = event.data;
  PrepareBulk(event.data, bytes);
  return buffer;
}

Job Host::MakeJob(int rank, int ranks, double progressInterval) const
{
  Job job;
  job.allocator = [this](ScalarType type, int width, std::int64_t count) -> BufferPtr
  {
    // Copying so little costs less than a call to the host, which may never need it.
    constexpr std::size_t fewBytes = 1024;
    return count * width * SizeOf(type) <= fewBytes ? HeapBuffer(type, width, count)
                                                    : this->Allocate(type, width, count);
  };
  using Clock = std::chrono::steady_clock;
  job.progress = Progress(
    [this, progressInterval, last = std::make_shared<Clock::time_point>(Clock::now())](
      double fraction)
    {
      const Clock::time_point now = Clock::now();
      if (std::chrono::duration<double>(now - *last).count() < progressInterval)
      {
        return true;
      }
      *last = now;
      fr_event event{ nullptr, FR_PROGRESS, 0, nullptr, 0, 0, fraction, nullptr };
      return this->Line->callback == nullptr || this->Line->Send(event);
    });
  job.ranks = { rank, ranks,
    [this](double* numbers, std::size_t size)
    {
      fr_event event{ nullptr, FR_SUM, 0, NameOf(ScalarType::Float64), 1,
        static_cast<std::int64_t>(size), 0, nullptr };
      event.data = numbers;
      if (!this->Line->Send(event))
      {
        throw Cancelled();
      }
    } };
  job.ranks.gatherBytes = [this](const void* own, std::size_t size, void* all, int receiver)
  {
    fr_event event{ nullptr, FR_GATHER, 0, NameOf(ScalarType::UInt8), receiver,
      static_cast<std::int64_t>(size), 0, const_cast<void*>(own) };
    // A host that does not know this need leaves the engine's own bytes, which it must not release.
    if (!this->Line->Send(event) || (event.count > 0 && event.data == own))
    {
      throw Cancelled();
    }
    if (event.count > 0)
    {
      std::memcpy(all, event.data, event.count);
      this->Line->Release(event.data);
    }
  };
  return job;
}

void* Host::HandOver(const DataArray& array) const
{
  auto buffer = std::dynamic_pointer_cast<HostBuffer>(array.buffer);
  if (!buffer || buffer->isHandedOver || buffer->values != array.count * array.width)
  {
    buffer = this->Allocate(array.type, array.width, array.count);
    if (buffer->data != nullptr)
    {
      std::memcpy(buffer->data, array.buffer->data, buffer->values * SizeOf(array.type));
    }
  }
  buffer->isHandedOver = true;
  this->HandedOver.push_back(buffer);
  return buffer->data;
}

void Host::KeepHandedOver()
{
  for (const std::shared_ptr<HostBuffer>& buffer : this->HandedOver)
  {
    buffer->isKept = true;
  }
}

std::shared_ptr<const char> Host::AskForFrame(std::size_t step) const
{
  fr_event event{ nullptr, FR_FRAME, 0, nullptr, 0, static_cast<std::int64_t>(step), 0, nullptr };
  if (!this->Line->Send(event) || event.data == nullptr)
  {
    throw Cancelled();
  }
  return { static_cast<const char*>(event.data),
    [line = this->Line](const char* text) { line->Release(const_cast<char*>(text)); } };
}
}
