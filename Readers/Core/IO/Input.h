// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_IO_Input_h
#define FieldReaders_Core_IO_Input_h

#include "Core/Error.h"
#include "Core/IO/Source.h"

#include <cstdint>
#include <memory>
#include <string>

namespace fieldreaders
{
/// The decoded bytes of an open Source.
class Input
{
public:
  explicit Input(SourcePtr source);
  virtual ~Input() = default;
  Input(const Input&) = delete;
  Input& operator=(const Input&) = delete;

  /// Returns fewer bytes than asked for only at the end, or before a fault that the next call
  /// throws.
  virtual std::size_t Read(std::uint64_t offset, char* buffer, std::size_t size) = 0;

  /// If true, the size is exact and threads may read anywhere at once. If false, going back is
  /// slow.
  virtual bool IsRandomAccess() const = 0;
  /// No more bytes than this can come.
  virtual std::uint64_t MaxSize() const = 0;
  /// The exact size. A stream is decoded to its end for that, which checks a gzip file's checksum.
  virtual std::uint64_t Size() { return this->MaxSize(); }
  /// Throws if what has been read is not to be trusted: the file changed, or its checksum is wrong.
  virtual void Verify() = 0;

  /// Up to `size` bytes; fewer only at the end.
  std::string ReadString(std::uint64_t offset, std::size_t size);
  void ReadExactly(std::uint64_t offset, char* buffer, std::size_t size);

  const SourcePtr& GetSource() const { return this->Origin; }
  const std::string& Path() const { return this->Origin->path; }

  /// An error that names the line on which `offset` lies. Lines are counted only now.
  Error ErrorAtLine(std::uint64_t offset, const std::string& cause);
  Error ErrorAtByte(std::uint64_t offset, const std::string& cause) const;

private:
  std::size_t Fill(std::uint64_t offset, char* buffer, std::size_t size);

  SourcePtr Origin;
};

}

#endif
