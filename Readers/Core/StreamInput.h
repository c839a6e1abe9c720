// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_StreamInput_h
#define FieldReaders_Core_StreamInput_h

#include "Core/Input.h"

#include <exception>
#include <vector>

namespace fieldreaders
{
/// An input that can only be decoded from its start. It remembers the latest bytes, so that a
/// parser which has looked ahead can step back without starting again.
class StreamInput : public Input
{
public:
  explicit StreamInput(std::unique_ptr<Input> encoded);

  std::size_t Read(std::uint64_t offset, char* buffer, std::size_t size) final;
  bool IsRandomAccess() const final { return false; }

protected:
  /// Decodes up to `size` further bytes; none at the end.
  virtual std::size_t Decode(char* buffer, std::size_t size) = 0;
  virtual void Restart() = 0;

  Input& Encoded() const { return *this->Below; }
  std::uint64_t DecodedBytes() const { return this->End; }
  /// Decodes up to `wanted` bytes into the history. False at the end; throws at a fault.
  bool Advance(std::uint64_t wanted);

private:
  std::unique_ptr<Input> Below;
  /// A ring: byte n lies at n modulo HistoryBytes.
  std::vector<char> History;
  std::uint64_t End = 0;
  std::exception_ptr Fault;
};
}

#endif
