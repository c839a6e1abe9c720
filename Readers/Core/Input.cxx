// SPDX-License-Identifier: BSD-3-Clause
#include "Core/Input.h"

#include "Core/Gzip.h"
#include "Core/Records.h"
#include "Core/Strings.h"
#include "Core/TextDecoding.h"

#include <algorithm>
#include <cstring>
#include <utility>

namespace fieldreaders
{
namespace
{
class FileInput final : public Input
{
public:
  explicit FileInput(const SourcePtr& source)
    : Input(source)
    , Handle(source->path)
  {
    this->RequireUnchanged();
    if (source->role != Role::BinaryData)
    {
      this->Head.resize(std::min<std::uint64_t>(source->stamp.size, HeadBytes));
      this->Head.resize(this->Handle.ReadAt(0, this->Head.data(), this->Head.size()));
    }
  }

  std::size_t Read(std::uint64_t offset, char* buffer, std::size_t size) override
  {
    const std::uint64_t length = this->GetSource()->stamp.size;
    size = std::min<std::uint64_t>(size, length - std::min(offset, length));
    if (size == 0)
    {
      return 0;
    }
    if (offset + size <= this->Head.size())
    {
      std::memcpy(buffer, this->Head.data() + offset, size);
    }
    else if (this->Handle.ReadAt(offset, buffer, size) < size)
    {
      throw this->Changed();
    }
    return size;
  }

  bool IsRandomAccess() const override { return true; }
  std::uint64_t MaxSize() const override { return this->GetSource()->stamp.size; }
  void Verify() override { this->RequireUnchanged(); }

  std::string_view Start() const { return this->Head; }

private:
  Outdated Changed() const { return { this->Path(), "the file changed while it was being read" }; }

  void RequireUnchanged() const
  {
    if (this->Handle.Stamp() != this->GetSource()->stamp)
    {
      throw this->Changed();
    }
  }

  /// One read serves both to recognize the encoding and to parse a usual header.
  static constexpr std::uint64_t HeadBytes = 4096;

  File Handle;
  std::string Head;
};
}

Input::Input(SourcePtr source)
  : Origin(std::move(source))
{
}

std::size_t Input::Fill(std::uint64_t offset, char* buffer, std::size_t size)
{
  const std::size_t got = this->Read(offset, buffer, size);
  return got == size ? got : got + this->Read(offset + got, buffer + got, size - got);
}

std::string Input::ReadString(std::uint64_t offset, std::size_t size)
{
  std::string bytes(size, '\0');
  bytes.resize(this->Fill(offset, bytes.data(), size));
  return bytes;
}

void Input::ReadExactly(std::uint64_t offset, char* buffer, std::size_t size)
{
  const std::size_t got = this->Fill(offset, buffer, size);
  if (got < size)
  {
    throw this->ErrorAtByte(
      offset, Message("the data is cut short: expected ", size, " more bytes, found ", got));
  }
}

Error Input::ErrorAtLine(std::uint64_t offset, const std::string& cause)
{
  std::string buffer(std::min<std::uint64_t>(offset, 1U << 18U), '\0');
  std::int64_t line = 1;
  for (std::uint64_t done = 0; done < offset;)
  {
    const std::size_t got =
      this->Read(done, buffer.data(), std::min<std::uint64_t>(buffer.size(), offset - done));
    if (got == 0)
    {
      break;
    }
    line += std::count(buffer.data(), buffer.data() + got, '\n');
    done += got;
  }
  return { this->Path(), Message("line ", line), cause };
}

Error Input::ErrorAtByte(std::uint64_t offset, const std::string& cause) const
{
  return { this->Path(), Message("byte ", offset), cause };
}

std::unique_ptr<Input> Open(const SourcePtr& source)
{
  auto file = std::make_unique<FileInput>(source);
  if (source->records)
  {
    return OpenRecords(std::move(file));
  }
  const bool isText = source->role == Role::Document || source->role == Role::TextData;
  const std::string_view start = file->Start();
  if (!StartsWith(start, "\x1F\x8B"))
  {
    return isText ? DecodeText(std::move(file), start) : std::move(file);
  }

  std::unique_ptr<Input> inflated = OpenGzip(std::move(file));
  if (!isText)
  {
    return inflated;
  }
  std::string inflatedStart(1024, '\0');
  inflatedStart.resize(inflated->Read(0, inflatedStart.data(), inflatedStart.size()));
  return DecodeText(std::move(inflated), inflatedStart);
}

Input& LatestInput::For(const SourcePtr& source)
{
  if (!this->Current || this->Current->GetSource() != source)
  {
    this->Current = Open(source);
  }
  return *this->Current;
}
}
