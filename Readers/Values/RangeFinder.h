// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Values_RangeFinder_h
#define FieldReaders_Values_RangeFinder_h

#include "Model/DataArray.h"
#include "Values/SampleObserver.h"

#include <mutex>

namespace fieldreaders
{
class RangeFinder : public SampleObserver
{
public:
  explicit RangeFinder(const DataArray& array);

  void Add(const void* samples, std::int64_t count) override;
  void AddLater(const void* sample) override;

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
