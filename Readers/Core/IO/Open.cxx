// SPDX-License-Identifier: BSD-3-Clause
#include "Core/IO/Open.h"

#include "Core/IO/FortranRecords.h"
#include "Core/IO/Gzip.h"
#include "Core/Text/Strings.h"
#include "Core/Text/TextDecoding.h"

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
    if (source->role != Role::BinaryData && !source->isPlain)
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
  Error Changed() const
  {
    return { this->Path(), "the file changed while it was being read", ErrorKind::Changed };
  }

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

class DecodedInput final : public Input
{
public:
  using Input::Input;

  std::size_t Read(std::uint64_t offset, char* buffer, std::size_t size) override
  {
    return this->GetSource()->decodedText->copy(buffer, size, std::min(offset, this->MaxSize()));
  }

  bool IsRandomAccess() const override { return true; }
  std::uint64_t MaxSize() const override { return this->GetSource()->decodedText->size(); }
  void Verify() override {}
};
}

std::unique_ptr<Input> Open(const SourcePtr& source)
{
  auto file = std::make_unique<FileInput>(source);
  const bool isText = source->role == Role::Document || source->role == Role::TextData;
  std::string_view start = file->Start();
  std::string inflated;
  std::unique_ptr<Input> bytes = std::move(file);
  const bool isGzip = StartsWith(start, "\x1F\x8B");
  if (isGzip)
  {
    bytes = OpenGzip(std::move(bytes));
    inflated.resize(isText ? 1024 : 0);
    inflated.resize(bytes->Read(0, inflated.data(), inflated.size()));
    start = inflated;
  }
  if (source->records)
  {
    return OpenRecords(std::move(bytes));
  }
  if (!isText || !NeedsDecoding(start))
  {
    if (!isGzip && !source->isPlain) // Threads share a source only once this is set.
    {
      source->isPlain = true;
    }
    return bytes;
  }
  if (!source->decodedText)
  {
    source->decodedText = std::make_shared<const std::string>(DecodeText(*bytes));
    bytes->Verify();
  }
  return std::make_unique<DecodedInput>(source);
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
