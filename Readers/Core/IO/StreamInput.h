// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_IO_StreamInput_h
#define FieldReaders_Core_IO_StreamInput_h

#include "Core/IO/Input.h"
#include "Core/System/Memory.h"

#include <exception>

namespace fieldreaders
{
/// An input that can only be decoded forward. It remembers the latest bytes, so that a parser
/// which has looked ahead can step back without starting again.
class StreamInput : public Input
{
public:
  explicit StreamInput(std::unique_ptr<Input> encoded);

  std::size_t Read(std::uint64_t offset, char* buffer, std::size_t size) final;
  bool IsRandomAccess() const final { return false; }
  std::uint64_t Size() override;

protected:
  /// Decodes up to `size` further bytes; none at the end.
  virtual std::size_t Decode(char* buffer, std::size_t size) = 0;
  /// The last place, up to `offset`, from which decoding can start.
  virtual std::uint64_t StartBefore(std::uint64_t /*offset*/) const { return 0; }
  /// Makes Decode go on from a place that StartBefore gave.
  virtual void Restart(std::uint64_t start) = 0;
  /// Called where a long skip ends. The next pass is likely to want bytes a little further on.
  virtual void OnArrival() {}

  Input& Encoded() const { return *this->Below; }
  std::uint64_t DecodedBytes() const { return this->End; }

private:
  /// Decodes up to `wanted` bytes into the history. False at the end; throws at damage.
  bool Advance(std::uint64_t wanted);
  void SkipTo(std::uint64_t offset);
  char* RoomInHistory(std::uint64_t at, std::uint64_t size);

  std::unique_ptr<Input> Below;
  /// A ring of the bytes from Begin on.
  Bulk History{ nullptr, nullptr };
  std::uint64_t Allocated = 0;
  std::uint64_t Capacity;
  std::uint64_t Begin = 0;
  std::uint64_t End = 0;
  std::exception_ptr Failure;
};
}

#endif
