// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Values_RangeFinder_h
#define FieldReaders_Values_RangeFinder_h

#include "Model/DataArray.h"

#include <mutex>

namespace fieldreaders
{
/// Finds the ranges of an array from parts that threads show it while they are in their caches.
class RangeFinder
{
public:
  explicit RangeFinder(const DataArray& array);

  /// Takes in `count` whole samples of the array's type. Each must be shown once at most.
  void Add(const void* samples, std::int64_t count);
  /// A sample of the array that will be whole by the time of Finish.
  void AddLater(const void* sample);

  /// Passes over the array itself unless it has been shown all samples. It gives no ranges if one
  /// has no value within +-1e38, since hosts differ in what they make of that.
  std::vector<Range> Finish();

private:
  DataArray Whole;
  std::mutex Mutex;
  /// Lengths are squared.
  std::vector<Range> Found;
  std::int64_t Seen = 0;
  std::vector<const void*> Waiting;
};
}

#endif
