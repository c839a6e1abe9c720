// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_Progress_h
#define FieldReaders_Core_Progress_h

#include "Core/Error.h"

#include <functional>
#include <utility>

namespace fieldreaders
{
/// Tells the caller how far a job has come, and lets it stop the job. For the calling thread only.
class Progress
{
public:
  /// Takes the fraction done; returns false to cancel.
  using Listener = std::function<bool(double)>;

  Progress() = default;
  explicit Progress(Listener listener)
    : Listen(std::move(listener))
  {
  }

  void Report(double fraction) const
  {
    if (this->Listen && !this->Listen(this->Begin + this->Length * fraction))
    {
      throw Cancelled();
    }
  }

  template <class Count>
  void Report(Count done, Count total) const
  {
    this->Report(static_cast<double>(done) / static_cast<double>(total));
  }

  /// The progress of one of `count` equal parts of the job.
  Progress Part(std::size_t index, std::size_t count) const
  {
    Progress part = *this;
    part.Length = this->Length / static_cast<double>(count);
    part.Begin = this->Begin + part.Length * static_cast<double>(index);
    return part;
  }

private:
  Listener Listen;
  double Begin = 0;
  double Length = 1;
};
}

#endif
