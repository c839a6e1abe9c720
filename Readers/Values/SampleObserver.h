// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Values_SampleObserver_h
#define FieldReaders_Values_SampleObserver_h

#include <cstdint>

namespace fieldreaders
{
/// Looks at the parts of an array that threads show it while they are in their caches. It may not
/// be shown all.
class SampleObserver
{
public:
  virtual ~SampleObserver() = default;

  /// Takes in `count` whole samples of the array's type. Each must be shown once at most.
  virtual void Add(const void* samples, std::int64_t count) = 0;
  /// A sample of the array that will be whole once the read is over.
  virtual void AddLater(const void* sample) = 0;
};
}

#endif
