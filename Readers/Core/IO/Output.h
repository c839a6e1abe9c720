// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_IO_Output_h
#define FieldReaders_Core_IO_Output_h

#include "Core/Progress.h"

#include <cstdint>
#include <filesystem>
#include <fstream>
#include <string>

namespace fieldreaders
{
/// A file that is being written. It is packed if its name ends in ".gz".
class Output
{
public:
  /// It is written at `place`, and errors call it `path`.
  Output(const std::filesystem::path& place, std::string path);

  const std::string& Path() const { return this->Name; }
  /// Announces that so many bytes will follow.
  void Expect(std::uint64_t bytes);
  void Write(std::string_view bytes, const Progress& progress = {});
  /// Writes `make(0)`, `make(1)` ... in order. Several threads make them, a few at a time.
  void WriteParts(std::int64_t count, const std::function<std::string(std::int64_t)>& make,
    const Progress& progress);
  /// Throws unless all has been written.
  void Close();

private:
  void Put(std::string_view bytes);
  void RequireGood() const;

  std::string Place;
  std::string Name;
  std::ofstream Stream;
  bool IsPacked;
  std::uint32_t Checksum = 0;
  std::uint64_t Size = 0;
};

/// Such as "a.ovf: cannot be written: No space left on device".
Error CannotWrite(const std::string& path, const std::string& cause);
}

#endif
