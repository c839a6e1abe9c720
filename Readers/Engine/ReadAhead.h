// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_ReadAhead_h
#define FieldReaders_Engine_ReadAhead_h

#include "Engine/Reader.h"

namespace fieldreaders
{
/// Reads the next few steps of a loop on several threads.
class ReadAhead
{
public:
  /// `count` steps, from that of the request on. Their arrays are the job's, as far as they are
  /// like those of the first. The reader stays as it is, even after an error.
  std::vector<Result> Read(
    const Reader& reader, const Request& request, std::size_t count, const Job& job);

private:
  void KeepClones(const Reader& reader, std::size_t count);

  /// One for each thread. They are kept, since each has read the run's table.
  std::vector<Reader> Clones;
};
}

#endif
