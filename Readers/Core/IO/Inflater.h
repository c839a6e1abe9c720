// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_IO_Inflater_h
#define FieldReaders_Core_IO_Inflater_h

#include <memory>
#include <string_view>

namespace fieldreaders
{
/// Inflates the body of one gzip member and checks its trailer, with ISA-L or else zlib.
/// A copy goes on from the same place.
class Inflater
{
public:
  enum class Status
  {
    GoesOn,
    Ended,
    Corrupt,
    WrongChecksum
  };

  Inflater();
  Inflater(const Inflater& other);
  Inflater& operator=(const Inflater&) = delete;
  ~Inflater();

  /// Takes what it uses from the front of `packed`, and moves `out` past what it gives.
  Status Inflate(std::string_view& packed, char*& out, const char* end);

private:
  struct State;
  std::unique_ptr<State> Library;
};
}

#endif
