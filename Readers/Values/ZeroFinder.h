// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Values_ZeroFinder_h
#define FieldReaders_Values_ZeroFinder_h

#include "Model/DataArray.h"
#include "Values/SampleObserver.h"

#include <atomic>

namespace fieldreaders
{
/// Looks for a zero among 3-vectors of floats or doubles as they are read. Most magnets have no
/// empty cell, and are then spared a second pass.
class ZeroFinder : public SampleObserver
{
public:
  explicit ZeroFinder(const DataArray& vectors)
    : Type(vectors.type)
    , Unseen(vectors.count)
  {
  }

  void Add(const void* samples, std::int64_t count) override;
  void AddLater(const void* /*sample*/) override {}

  /// True only if it has been shown all vectors.
  bool FoundNone() const { return this->Unseen == 0; }

private:
  ScalarType Type;
  /// The vectors that are not known to be other than zero.
  std::atomic<std::int64_t> Unseen;
  std::atomic<bool> HasFound = false;
};
}

#endif
